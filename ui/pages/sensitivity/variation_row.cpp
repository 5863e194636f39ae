#include "ui/pages/sensitivity/variation_row.h"

#include "core/items/value_list.h"
#include "core/model/wording.h"
#include "ui/common/language.h"
#include "ui/forms/fields.h"
#include "ui/forms/parameter_box.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

namespace pricelot {
namespace {

/// So few values are each read in a legend, and had better be round.
constexpr std::size_t mostListed = 6;

} // namespace

VariationRow::VariationRow(QObject* parent, const Options& options)
    : QObject(parent), options_(options),
      box_(new ParameterBox(options.name, options.parameter, options.parameter ? "" : tr("Nothing"))),
      values_(new TextField(tr("%1 values").arg(options.name))) {
    values_->setToolTip(
        plainTip(tr("A list such as %1, or from:to:count. Leave it empty for values that suit the item.")
                     .arg(qText(valuesText({1, 1.5, 2}, localMark())))));
    connect(box_, &QComboBox::activated, this, [this] {
        forgetValues();
        emit changed();
    });
    connect(values_, &TextField::committed, this, [this](const QString& text) {
        forgetValues();
        isTyped_ = !text.trimmed().isEmpty();
        emit changed();
    });
}

QWidget* VariationRow::chooser() const { return box_; }

QWidget* VariationRow::field() const { return values_; }

std::optional<Variation> VariationRow::variationFor(const Item& item) {
    if (!box_->listInputsOf(item)) {
        forgetValues();
    }
    const std::optional<Parameter> parameter = box_->parameter();
    values_->setEnabled(parameter.has_value());
    values_->setFaulty(false);
    if (!parameter) {
        values_->display({});
        return std::nullopt;
    }
    if (isTyped_) {
        values_->setFaulty(true);
        Variation variation{*parameter,
                            parseValues(values_->committedText().toStdString(), localMark(), options_.mostValues)};
        values_->setFaulty(false);
        return variation;
    }
    // The values hold still during a drag, until the item leaves them behind.
    const double own = valueOf(item, *parameter).value_or(0);
    if (suggested_.empty() ||
        (own > 0 && own < infinity && !Interval{suggested_.front(), suggested_.back()}.contains(own))) {
        suggested_ = evenSteps(rangeToExplore(item, *parameter), options_.usualCount);
        if (suggested_.size() <= mostListed) {
            std::ranges::transform(suggested_, suggested_.begin(),
                                   [](double value) { return roundToDigits(value, 2); });
        }
    }
    values_->display(qText(valuesText(suggested_, localMark())));
    return Variation{*parameter, suggested_};
}

void VariationRow::setVariation(const std::optional<Variation>& variation) {
    box_->setParameter(variation ? std::optional(variation->parameter) : std::nullopt);
    isTyped_ = variation.has_value();
    values_->display(variation ? qText(valuesText(variation->values, localMark())) : QString());
}

void VariationRow::forgetValues() {
    suggested_.clear();
    isTyped_ = false;
}

} // namespace pricelot
