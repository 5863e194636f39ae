#include "ui/forms/estimate_dialogs.h"

#include "core/model/demand.h"
#include "core/model/wording.h"
#include "core/studies/estimates.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/document/document.h"
#include "ui/forms/fields.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

#include <QDialog>
#include <QPushButton>
#include <QRadioButton>

namespace pricelot {
namespace {

struct Estimate {
    Parameter parameter;
    double value;
};

QLabel* words(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    return label;
}

double numberIn(const NumberField* field) { return field->number().value_or(std::nan("")); }

/// Shows what the fields give as they are filled in, and applies it if the user agrees.
/// `estimate` gives nothing if the figures are incomplete or impossible, and then `advice` is shown.
void run(Document& document, QWidget* parent, const QString& title, QLayout* fields, const QString& advice,
         const std::function<std::vector<Estimate>()>& estimate) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* outcome = named((new Label)->wrapped(3), Text::tr("Estimate"));
    auto* use = new QPushButton(Text::tr("Use these values"));
    setContents(&dialog, column({fields, outcome}), 14);
    dialog.layout()->addWidget(dialogButtons(dialog, use));
    const auto update = [&] {
        QStringList lines;
        for (const Estimate& each : estimate()) {
            lines << labelOf(each.parameter) + " = " + numberText(each.value, 6);
        }
        outcome->setText(lines.isEmpty() ? advice : lines.join('\n'));
        outcome->setInk(lines.isEmpty() ? Ink::Muted : Ink::Best);
        use->setEnabled(!lines.isEmpty());
    };
    for (const QLineEdit* field : dialog.findChildren<QLineEdit*>()) {
        QObject::connect(field, &QLineEdit::textChanged, &dialog, update);
    }
    for (const QRadioButton* choice : dialog.findChildren<QRadioButton*>()) {
        QObject::connect(choice, &QRadioButton::toggled, &dialog, update);
    }
    update();
    if (dialog.exec() == QDialog::Accepted) {
        std::vector<CellEdit> edits;
        for (const Estimate& each : estimate()) {
            edits.push_back({document.currentRow(), document.layout().find(Field::of(each.parameter))->cell,
                             numberText(each.value, document.layout().mark)});
        }
        document.edit(title.toLower(), edits);
    }
}

/// An item keeps its form of the demand. The first point is taken as today's.
std::vector<Estimate> inFormOf(const Item& item, const DemandLine& line, SalesPoint point) {
    using enum Parameter;
    if (!usesTodaysSales(item)) {
        return {{BaseDemand, line.baseDemand}, {PriceSensitivity, line.priceSensitivity}};
    }
    const double elasticity =
        PriceResponse{DemandCurve::Linear, line.baseDemand, line.priceSensitivity}.elasticityAt(point.price);
    if (!isAllowed(Elasticity, elasticity)) {
        return {};
    }
    return {{CurrentPrice, point.price}, {CurrentDemand, point.units}, {Elasticity, roundToDigits(elasticity, 6)}};
}

} // namespace

void estimateDemand(Document& document, QWidget* parent) {
    const QString rate = document.currentUnits().of(Dimension::GoodsRate);
    const Item item = document.current().item;
    const double pattern = item.patternDemand;
    auto* price = new NumberField(Text::tr("First price"));
    auto* sales = new NumberField(Text::tr("First sales"));
    auto* otherPrice = new NumberField(Text::tr("Second price"));
    auto* otherSales = new NumberField(Text::tr("Second sales"));
    auto* elasticity = new NumberField(Text::tr("Elasticity"));
    auto* byPoints = new QRadioButton(Text::tr("and at a price of"));
    auto* byElasticity = new QRadioButton(Text::tr("and 1% more on the price loses"));
    byPoints->setChecked(true);
    QObject::connect(elasticity, &QLineEdit::textEdited, byElasticity, &QRadioButton::click);
    QObject::connect(otherPrice, &QLineEdit::textEdited, byPoints, &QRadioButton::click);
    QLayout* fields = column(
        {row({words(Text::tr("At a price of")), Part::space(), price, words(Text::tr("I sell")), sales, words(rate)}),
         row({byPoints, Part::space(), otherPrice, words(Text::tr("I sell")), otherSales, words(rate)}),
         row({byElasticity, elasticity, words(Text::tr("% of the sales")), Part::space()})});
    QString advice = Text::tr("Fill in the figures. The higher price must sell less.");
    if (pattern > 0) {
        advice = Text::tr("Fill in the figures. The higher price must sell less, and sales cannot be below the pattern "
                          "demand of %1.")
                     .arg(numberText(pattern));
    }
    run(document, parent, Text::tr("Estimate the demand"), fields, advice, [=] {
        const SalesPoint point{numberIn(price), numberIn(sales)};
        const std::optional<DemandLine> line =
            byPoints->isChecked() ? demandThrough(point, {numberIn(otherPrice), numberIn(otherSales)}, pattern)
                                  : demandWithElasticity(point, numberIn(elasticity), pattern);
        return line ? inFormOf(item, *line, point) : std::vector<Estimate>();
    });
}

void estimateHolding(Document& document, QWidget* parent) {
    const Units units = document.currentUnits();
    auto* time = new NumberField(Text::tr("First time"));
    auto* cost = new NumberField(Text::tr("First cost"));
    auto* otherTime = new NumberField(Text::tr("Second time"));
    auto* otherCost = new NumberField(Text::tr("Second cost"));
    const auto line = [&](const QString& start, NumberField* howLong, NumberField* howMuch) {
        return row({words(start), Part::space(), howLong,
                    words(Text::tr("%1 costs", "weeks").arg(units.of(Dimension::Time))), howMuch,
                    words(units.currency)});
    };
    run(document, parent, Text::tr("Estimate the holding cost"),
        column({line(Text::tr("Keeping one unit for"), time, cost), line(Text::tr("and for"), otherTime, otherCost)}),
        Text::tr("Fill in the figures, with spoilage included. Twice the time must cost at least twice as much."), [=] {
            const std::optional<HoldingLaw> law =
                holdingThrough({numberIn(time), numberIn(cost)}, {numberIn(otherTime), numberIn(otherCost)});
            return law ? std::vector<Estimate>{{Parameter::HoldingCost, law->cost},
                                               {Parameter::HoldingExponent, law->exponent}}
                       : std::vector<Estimate>();
        });
}

} // namespace pricelot
