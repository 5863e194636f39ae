#include "ui/shop/pages/track_record_page.h"

#include "core/lists/backtest_report.h"
#include "core/table/sheet_error.h"
#include "ui/common/job_status.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/plots/plot_view.h"
#include "ui/shop/pages/item_detail.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QBoxLayout>

namespace pricelot {
namespace {

struct Replayed {
    QString verdict{};
    Chart chart{.title = Text::tr("Track record")};
};

Replayed trackRecordOf(const Stocktake& stock, Progress& progress) {
    Replayed record;
    try {
        const Backtest test = backtestList(stock, {}, progress).result;
        record.verdict = sentenceOf(verdictOn(test, stock.today()), unitsOfRow(stock, 0));
        const auto add = [&](const QString& name, const TrackedPolicy& policy, Ink ink) {
            Series& series = record.chart.series.emplace_back(Series{name, {{momentOf(test.from), 0}}, ink});
            for (std::size_t day = 6; day < policy.costSoFar.size() + 6; day += 7) {
                const std::size_t last = std::min(day, policy.costSoFar.size() - 1);
                series.points.push_back({momentOf(test.from) + static_cast<double>(last + 1), policy.costSoFar[last]});
            }
        };
        add(Text::tr("Keeping %1 weeks of sales").arg(numberText(test.ruleWeeks)), test.rule, Ink::Pinned);
        add(Text::tr("Pricelot's orders"), test.pricelot, Ink::Best);
        record.chart.x = {.range = {momentOf(test.from), momentOf(test.until)}, .isExact = true, .isDate = true};
        const Interval costs = valueRange(record.chart.series, record.chart.x.range);
        record.chart.y = {Text::tr("Lost margin, holding, waste and delivery so far"),
                          {std::min(costs.low, 0.0), std::max(1.05 * costs.high, 1e-3)}};
    } catch (const SheetError& error) {
        record.verdict = sentenceOf(error.notice());
    }
    return record;
}

} // namespace

TrackRecordPage::TrackRecordPage(ShopSession& session)
    : ShopPage(session), verdict_(named((new Label)->wrapped(3), tr("Verdict"))),
      plot_(new PlotView(tr("Track record"))) {
    auto* status = new JobStatus(job_);
    setContents(this, column({row({{verdict_, 1}, status}), {plot_, 1}}), 6);
    connect(status, &JobStatus::resumed, this, &TrackRecordPage::refresh);
}

void TrackRecordPage::refresh() {
    verdict_->setText(tr("Replaying your sales, each order from the past alone…"));
    job_.request([week = week()](Progress& progress) { return trackRecordOf(week->stock, progress); },
                 [this](Replayed record) {
                     verdict_->setText(record.verdict);
                     plot_->forgetRanges();
                     plot_->setChart(std::move(record.chart));
                 });
}

} // namespace pricelot
