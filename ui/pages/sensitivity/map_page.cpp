#include "ui/pages/sensitivity/map_page.h"

#include "ui/charts/sensitivity_charts.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/forms/parameter_box.h"
#include "ui/plots/plot_view.h"
#include "ui/text/names.h"

namespace pricelot {
namespace {

/// A proof by boxes takes a hundred times as long as one along the ridge.
std::size_t mapStepsFor(const Entry& entry) {
    if (entry.advice.solution.proof == Proof::Ridge) {
        return 200;
    }
    return 50;
}

ChartAxis axisFor(const Entry& entry, Parameter parameter, const Units& units) {
    const Item& item = entry.item;
    const bool isQuick = !hasRules(item) && entry.advice.solution.proof == Proof::Ridge;
    const Interval range = rangeToExplore(item, parameter);
    const double own = range.clamp(valueOf(item, parameter).value_or(range.low));
    // Wide enough to reach the break-even line, if there is one not too far away.
    Interval wide = range;
    const EitherSide limits = own > 0 && isQuick ? breakEven(item, parameter) : EitherSide{};
    for (const std::optional<double> limit : {limits.below, limits.above}) {
        if (limit && Interval{own / 4, own * 4}.contains(*limit)) {
            wide = wide.including(describe(parameter).domain.finite.clamp(*limit * (*limit > own ? 1.1 : 0.9)));
        }
    }
    return {units.title(parameter), wide, Scale::Linear, Interval{own, own}};
}

} // namespace

MapPage::MapPage(Document& document, Exploration& exploration)
    : StudyPage(document, exploration), result_(named(new QComboBox, tr("Result mapped"))),
      across_(new ParameterBox(tr("Input across"), Parameter::UnitCost)),
      up_(new ParameterBox(tr("Input up"), Parameter::BaseDemand)), notice_(new Label({}, Ink::Loss)),
      plot_(new PlotView(tr("Result map"))) {
    for (const ResultInfo& result : results()) {
        result_->addItem(labelOf(result.id));
    }
    result_->setCurrentIndex(static_cast<int>(Result::Profit));
    Label* hint =
        new Label(tr("Every point is solved afresh. Scroll and drag to choose the ranges. Hatching marks inputs "
                     "that have no answer."),
                  Ink::Muted);
    setParts(row({result_,
                  new QLabel(tr("over", "a result, over two inputs")),
                  across_,
                  new QLabel(tr("and")),
                  up_,
                  {notice_, 1},
                  jobControls()}),
             column({{plot_, 1}, hint}));
    for (const QComboBox* box : std::initializer_list<QComboBox*>{result_, across_, up_}) {
        connect(box, &QComboBox::activated, this, &MapPage::scheduleRefresh);
    }
    connect(plot_, &PlotView::viewChanged, this, &MapPage::scheduleRefresh);
}

void MapPage::refresh() {
    const Entry& entry = document().current();
    const Item item = entry.item;
    across_->listInputsOf(item);
    up_->listInputsOf(item);
    const Parameter x = across_->parameter().value();
    const Parameter y = up_->parameter().value();
    notice_->setText(x == y ? tr("Choose two different inputs.") : "");
    if (x == y) {
        stopWork();
        setUpToDate(false);
        return;
    }
    const Units units = document().currentUnits();
    const auto result = results()[static_cast<std::size_t>(result_->currentIndex())].id;
    const ChartAxis xAxis = axisFor(entry, x, units);
    const ChartAxis yAxis = axisFor(entry, y, units);
    const MapAxis across{x, {plot_->frameX(xAxis), Scale::Linear, mapStepsFor(entry)}};
    const MapAxis up{y, {plot_->frameY(yAxis), Scale::Linear, mapStepsFor(entry)}};
    compute([=](Progress& progress) { return resultMap(item, across, up, result, progress); },
            [=, this](ResultMap map) {
                Chart chart = resultMapChart(std::move(map), x, y, result, item, units);
                chart.x = xAxis;
                chart.y = yAxis;
                plot_->setChart(std::move(chart));
            });
}

void MapPage::exportFigures() {
    exportTable(this, tr("%1 map", "a file's name").arg(document().currentName()), plot_->table());
}

} // namespace pricelot
