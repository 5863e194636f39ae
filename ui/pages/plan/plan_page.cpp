#include "ui/pages/plan/plan_page.h"

#include "core/items/catalogue/plan_report.h"
#include "core/items/result_file.h"
#include "ui/charts/plan_charts.h"
#include "ui/common/job_status.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/common/text_table.h"
#include "ui/document/item_columns.h"
#include "ui/pages/plan/limit_control.h"
#include "ui/pages/plan/suppliers_table.h"
#include "ui/plots/plot_view.h"
#include "ui/text/number_format.h"

#include <QPushButton>

namespace pricelot {
namespace {

QStringList plannedHeaders() {
    return {Text::tr("Item"),  Text::tr("Price"),          Text::tr("Order"),
            Text::tr("Every"), Text::tr("Stock given up"), Text::tr("Profit")};
}

std::vector<TextCell> plannedCells(const DocumentPlan& plan, std::size_t row) {
    const PlannedRow& planned = plan.plan.rows[row];
    const Entry& entry = *planned.entry;
    const Units units = Units::ofRow(plan.sheet.layout, entry);
    const Solution& solution = entry.advice.solution;
    const QString why = sentencesOf(remarksOf(entry), units);
    std::vector<TextCell> cells{{plan.nameOf(row), isAnswered(solution.status) ? Ink::Text : Ink::Loss, false, why}};
    if (const std::optional<Outcome>& best = solution.best) {
        const double givenUp = Units::rounded(planned.stockGivenUp, Dimension::Money);
        cells.insert(cells.end(), {{Units::figure(best->policy.price, Dimension::Price)},
                                   {units.goods(best->orderQuantity)},
                                   {units.amount(best->policy.timing.cycle, Dimension::Time)},
                                   {givenUp >= 0.01 ? Units::figure(givenUp, Dimension::Money) : "", Ink::Caution},
                                   {Units::figure(best->cash.profit, Dimension::MoneyRate)}});
    } else {
        cells.push_back({statusText(solution.status), Ink::Loss, false, why});
    }
    cells.resize(static_cast<std::size_t>(plannedHeaders().size()));
    return cells;
}

QString headlineOfPlan(const DocumentPlan& plan) {
    const PlanSummary& summary = plan.plan.summary;
    if (summary.unmet || summary.leftOut == plan.plan.rows.size()) {
        return Text::tr("There is no plan.");
    }
    const Units units = plan.units();
    return Text::tr("The plan earns %1, with stock of up to %2.")
        .arg(units.amount(summary.totals.profit, Dimension::MoneyRate),
             units.amount(summary.totals.stockValue, Dimension::Money));
}

QString findingsOfPlan(const DocumentPlan& plan) {
    const PlanSummary& summary = plan.plan.summary;
    const Units units = plan.units();
    if (!summary.unmet && summary.leftOut == plan.plan.rows.size()) {
        return sentencesOf(remarksOf(*plan.plan.rows.front().entry), units);
    }
    QStringList sentences{sentencesOf(findingsOf(plan.sheet.layout, plan.plan), units)};
    if (summary.limits == StockLimits() && !summary.jointSaving) {
        sentences << Text::tr("Each item is planned alone. Set a budget or a space limit, or name the items' "
                              "suppliers and give each an order cost or a minimum.");
    } else if (!summary.unmet) {
        if (summary.totals.space > 0) {
            sentences << Text::tr("It takes a space of %1.").arg(numberText(summary.totals.space));
        }
        sentences
            << Text::tr("No plan can earn more than %1.").arg(units.amount(summary.profitBound, Dimension::MoneyRate));
    }
    return sentences.join(' ').trimmed();
}

bool differOnlyInBudget(const SheetData& a, const SheetData& b) {
    const std::size_t cell = a.layout.find(Field::of(Parameter::StockBudget))->cell;
    const auto withoutBudget = [cell](Record cells) {
        cells.set(cell, "");
        return cells;
    };
    return a.layout == b.layout && std::ranges::equal(a.entries, b.entries, [&](const EntryPtr& x, const EntryPtr& y) {
               return x == y || (withoutBudget(x->cells) == withoutBudget(y->cells) &&
                                 x->advice.solution.status == y->advice.solution.status);
           });
}

} // namespace

PlanPage::PlanPage(Document& document, Exploration& exploration, Planning& planning)
    : Page(document, exploration, Need::Nothing), planning_(planning),
      headline_(named((new Label)->emphasised(1.4, true), tr("Plan's answer"))),
      findings_(named((new Label)->wrapped(3), tr("Plan's findings"))),
      budget_(new LimitControl(document, Parameter::StockBudget)),
      space_(new LimitControl(document, Parameter::SpaceLimit)), export_(new QPushButton(tr("Export the plan…"))),
      budgetPlot_(new PlotView(tr("Profit against budget"))), calendar_(new PlotView(tr("Calendar of orders"))),
      suppliers_(new SuppliersTable(document)), items_(new TextTable(tr("Planned items"), 1)) {
    auto* status = new JobStatus(planning.job());
    QBoxLayout* limits = row({{budget_, 1}, {space_, 1}});
    limits->setSpacing(24);
    setBody(column({row({{headline_, 1}, status, export_}),
                    findings_,
                    limits,
                    {row({{budgetPlot_, 1}, {calendar_, 1}}), 1},
                    {row({{items_, 1}, {suppliers_, 1}}), 1}}));
    connect(&planning, &Planning::changed, this, &PlanPage::scheduleRefresh);
    connect(status, &JobStatus::resumed, &planning, &Planning::start);
    connect(export_, &QPushButton::clicked, this, &PlanPage::exportPlan);
    connect(items_, &TextTable::activated, this,
            [this](const QModelIndex& index) { goToItem(static_cast<std::size_t>(index.row())); });
}

void PlanPage::refresh() {
    const std::shared_ptr<const DocumentPlan> plan = planning_.latest();
    const bool isUpToDate = planning_.isUpToDate();
    const bool hasTotals = isUpToDate && !plan->plan.summary.unmet;
    budget_->refresh(hasTotals ? std::optional(plan->plan.summary.withoutLimits.stockValue) : std::nullopt);
    space_->refresh(hasTotals ? std::optional(plan->plan.summary.withoutLimits.space) : std::nullopt);
    for (QWidget* figures : std::initializer_list<QWidget*>{headline_, findings_, items_}) {
        figures->setEnabled(isUpToDate || document().isInGesture());
    }
    export_->setEnabled(isUpToDate);
    if (plan != shown_ || !plan) {
        shown_ = plan;
        present();
    }
    if (isUpToDate && (!curveSource_ || !differOnlyInBudget(curveSource_->sheet, plan->sheet))) {
        requestCurve();
    }
}

void PlanPage::stopWork() {
    if (curveJob_.isBusy()) {
        curveJob_.cancel();
        curveSource_.reset();
    }
}

void PlanPage::present() {
    suppliers_->display(shown_);
    if (!shown_) {
        headline_->setText(tr("Planning…"));
        findings_->clear();
        items_->setContents(plannedHeaders(), {});
        budgetPlot_->setChart({});
        calendar_->setChart({});
        return;
    }
    headline_->setText(headlineOfPlan(*shown_));
    headline_->setInk(shown_->plan.summary.unmet ? Ink::Loss : Ink::Text);
    findings_->setText(findingsOfPlan(*shown_));
    if (curveSource_ && !differOnlyInBudget(curveSource_->sheet, shown_->sheet)) {
        curve_.clear();
    }
    budgetPlot_->setChart(budgetChart(curve_, *shown_));
    calendar_->setChart(calendarChart(*shown_));
    calendar_->setVisible(!calendar_->chart().blocks.empty() || document().isInGesture());
    suppliers_->setVisible(!shown_->plan.suppliers.empty());
    items_->setContents(
        plannedHeaders(), static_cast<int>(shown_->plan.rows.size()), [plan = shown_](int row, int column) {
            return plannedCells(*plan, static_cast<std::size_t>(row)).at(static_cast<std::size_t>(column));
        });
}

void PlanPage::requestCurve() {
    curveSource_ = shown_;
    curveJob_.request(
        [plan = shown_](Progress& progress) {
            return profitAgainstBudget(plan->sheet.layout, plan->sheet.entries, progress);
        },
        [this, source = shown_](std::vector<PlanTotals> curve) {
            if (source != curveSource_) {
                return;
            }
            curve_ = std::move(curve);
            if (shown_ && differOnlyInBudget(source->sheet, shown_->sheet)) {
                budgetPlot_->forgetRanges();
                budgetPlot_->setChart(budgetChart(curve_, *shown_));
            }
        });
}

void PlanPage::exportPlan() {
    exportFile(this, tr("plan", "a file's name"), sheetFile,
               [plan = shown_, style = localCsvStyle()](const QString& path, const Progress& progress) {
                   const Layout& layout = plan->sheet.layout;
                   ResultFile file(path, style, layout, planColumnsFor(layout));
                   for (const PlannedRow& row : plan->plan.rows) {
                       if (progress.isCancelled()) {
                           return;
                       }
                       file.write(*row.entry, planFiguresOf(layout, plan->plan, row));
                   }
                   file.commit();
               });
}

} // namespace pricelot
