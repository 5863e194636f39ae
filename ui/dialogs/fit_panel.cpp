#include "ui/dialogs/fit_panel.h"

#include "core/sheet/fitted_sheet.h"
#include "ui/charts/fit_charts.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/pages/sentences.h"
#include "ui/plots/plot_view.h"

#include <QComboBox>

namespace pricelot {
namespace {

constexpr std::uint64_t bootstrapSeed = 2021;

QString findingsText(const DemandFit& fit, const Units& units) {
    if (fit.observations.empty()) {
        return {};
    }
    const Demand& demand = fit.demand;
    QString text = QString("From %1: α = %2, β = %3")
                       .arg(units.amount(static_cast<double>(fit.observations.size()), Dimension::Time),
                            numberText(demand.base), numberText(demand.sensitivity));
    text += fit.sensitivityError ? " ± " + numberText(*fit.sensitivityError, 2) : "";
    text += QString(", γ = %1, n = %2.").arg(numberText(demand.pattern), numberText(demand.index, 3));
    return text + (fit.rSquared ? " It explains " + percentText(*fit.rSquared) + " of the variation in sales." : "");
}

QString rangeText(const std::optional<Uncertainty>& uncertainty, const Units& units) {
    if (!uncertainty) {
        return "The history is too thin to give a range.";
    }
    const auto between = [&](Interval range, Dimension last) {
        return units.amount(range.low, Dimension::Price) + " to " + units.amount(range.high, last);
    };
    return "90% range: the best price is " + between(uncertainty->price, Dimension::Price) +
           (uncertainty->gain ? ", and the gain over today's price " + between(*uncertainty->gain, Dimension::MoneyRate)
                              : "") +
           '.';
}

} // namespace

FitPanel::FitPanel()
    : item_(named(new QComboBox, "Fitted item")), findings_(named(new Label, "Fit")),
      warnings_(named((new Label)->wrapped(2), "Fit remarks")), sales_(new PlotView("Sales by price")),
      pattern_(new PlotView("Pattern within the cycle")), currency_(new TextField("Currency")),
      headline_(named((new Label)->emphasised(1.2, true), "Recommendation")),
      range_(named((new Label)->wrapped(3), "Range")) {
    item_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    item_->setMinimumContentsLength(20);
    setContents(this,
                column({row({item_, {findings_, 1}}),
                        {row({{sales_, 1}, {pattern_, 1}}), 1},
                        warnings_,
                        costFields(),
                        headline_,
                        range_}),
                8);
    connect(item_, &QComboBox::activated, this, &FitPanel::showItem);
}

QLayout* FitPanel::costFields() {
    QBoxLayout* fields = row({});
    for (const Parameter parameter :
         {Parameter::OrderCost, Parameter::HoldingCost, Parameter::UnitCost, Parameter::BackorderCost}) {
        const CostField& cost =
            costs_.emplace_back(CostField{parameter, new Label, new NumberField(labelOf(parameter))});
        cost.field->setToolTip(plainTip(qText(describe(parameter).help)));
        cost.field->setMaximumWidth(QWIDGETSIZE_MAX);
        fields->addLayout(column({cost.label, cost.field}),
                          describe(parameter).dimension == Dimension::PriceRate ? 5 : 3);
        connect(cost.field, &QLineEdit::textChanged, this, &FitPanel::recommend);
    }
    costs_.back().field->setPlaceholderText("no backorders");
    currency_->setPlaceholderText("none");
    fields->addLayout(column({new Label("Currency"), currency_}), 2);
    connect(currency_, &QLineEdit::textChanged, this, &FitPanel::showItem);
    return fields;
}

void FitPanel::setFits(FittedSales fitted) {
    fitted_ = std::move(fitted);
    QStringList names;
    for (std::size_t i = 0; i < itemCount(); ++i) {
        names << (fitted_.fits[i].warnings.empty() ? "" : "⚠ ") + qText(fitted_.sales.items[i].name).simplified();
    }
    item_->clear();
    item_->addItems(names);
    showItem();
}

Units FitPanel::units() const {
    return {currency_->text().simplified(), fitted_.sales.period ? qText(nameOf(*fitted_.sales.period)) : QString()};
}

void FitPanel::showItem() {
    if (itemCount() > 0) {
        const auto index = static_cast<std::size_t>(item_->currentIndex());
        const DemandFit& fit = fitted_.fits.at(index);
        const SalesHistory& history = fitted_.sales.items.at(index);
        findings_->setText(findingsText(fit, units()));
        QStringList remarks;
        for (const std::string& remark : remarksOn(history, fit)) {
            remarks << sentenceOf(remark);
        }
        if (fit.pattern == PatternFinding::NoDeliveries) {
            remarks << "No deliveries are marked, so all demand counts as base demand.";
        }
        warnings_->setText(remarks.join(' ') + " Promotions and seasons can bias the slope.");
        warnings_->setInk(fit.warnings.empty() ? Ink::Muted : Ink::Caution);
        sales_->forgetRanges();
        sales_->setChart(salesChart(fit, units()));
        pattern_->setVisible(fit.pattern == PatternFinding::Found);
        if (fit.pattern == PatternFinding::Found) {
            pattern_->forgetRanges();
            pattern_->setChart(patternChart(fit, units()));
        }
        costs_.at(2).field->setPlaceholderText(
            history.latestUnitCost ? editText(*history.latestUnitCost) + " in the file" : "");
    }
    for (const CostField& cost : costs_) {
        cost.label->setText(units().title(cost.parameter));
    }
    recommend();
}

QString FitPanel::missingCosts() const {
    const bool fileHasCosts = std::ranges::all_of(
        fitted_.sales.items, [](const SalesHistory& history) { return history.latestUnitCost.has_value(); });
    for (const CostField& cost : costs_) {
        const bool isNeeded =
            describe(cost.parameter).required && !(cost.parameter == Parameter::UnitCost && fileHasCosts);
        if (cost.field->text().trimmed().isEmpty() ? isNeeded
                                                   : !isAllowed(cost.parameter, cost.field->number().value_or(-1))) {
            return "Sales do not show the costs. Give the " + wordsFor(cost.parameter) + ": a number, " +
                   qText(allowedValues(cost.parameter, cost.field->number().value_or(0))) + ". " +
                   qText(describe(cost.parameter).help);
        }
    }
    return {};
}

SheetData FitPanel::itemsFrom(std::size_t first, std::size_t count) const {
    ItemBatch batch{fittedLayout(), {}};
    for (std::size_t i = first; i < first + count; ++i) {
        batch.rows.push_back(
            {fittedRecord(batch.layout, fitted_.sales.items.at(i), fitted_.fits.at(i), fitted_.sales.period)});
    }
    std::vector<FillIn> fillIns;
    for (const CostField& cost : costs_) {
        if (const std::optional<double> value = cost.field->number()) {
            fillIns.push_back({Field::of(cost.parameter), numberText(*value, DecimalMark::Point)});
        }
    }
    if (!units().currency.isEmpty()) {
        fillIns.push_back({{Role::Currency}, units().currency.toStdString()});
    }
    batch.fillIn(fillIns);
    return SheetData::of(std::move(batch));
}

void FitPanel::recommend() {
    bootstrap_.cancel();
    for (const CostField& cost : costs_) {
        cost.field->setFaulty(!cost.field->text().trimmed().isEmpty() &&
                              !isAllowed(cost.parameter, cost.field->number().value_or(-1)));
    }
    emit changed();
    if (itemCount() == 0 || !isComplete()) {
        headline_->setText("Fill in the costs to get a recommendation.");
        range_->setText(missingCosts());
        return;
    }
    const auto index = static_cast<std::size_t>(item_->currentIndex());
    Entry entry = *itemsFrom(index, 1).entries.front();
    entry.fitWarning.clear(); // It has a line of its own here.
    const QString remarks = remarksOn(entry, units());
    headline_->setText(headlineOf(entry, units()));
    range_->setText(remarks);
    if (entry.advice.solution.best) {
        bootstrap_.request([fit = fitted_.fits.at(index), item = entry.item](
                               Progress& progress) { return bootstrap(fit, item, bootstrapSeed, progress); },
                           [this, remarks](const std::optional<Uncertainty>& found) {
                               range_->setText(rangeText(found, units()) + ' ' + remarks);
                           });
    }
}

} // namespace pricelot
