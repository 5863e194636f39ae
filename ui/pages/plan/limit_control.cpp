#include "ui/pages/plan/limit_control.h"

#include "core/model/wording.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/forms/value_slider.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

#include <QLabel>

#include <numeric>

namespace pricelot {

LimitControl::LimitControl(Document& document, Parameter limit)
    : document_(document), info_(describe(limit)), field_(new TextField(labelOf(limit))),
      slider_(new ValueSlider(info_)) {
    info_.scale = Scale::Linear;
    setToolTip(plainTip(coreText(info_.help)));
    field_->setPlaceholderText(tr("no limit"));
    field_->setAlignment(Qt::AlignRight);
    field_->setFixedWidth(12 * fontMetrics().averageCharWidth());
    setContents(this, row({new QLabel(labelOf(limit)), field_, {slider_, 1}}));
    connect(field_, &TextField::committed, this, &LimitControl::set);
    connect(slider_, &ValueSlider::grabbed, &document_, &Document::beginGesture);
    connect(slider_, &ValueSlider::released, &document_, &Document::endGesture);
    connect(slider_, &ValueSlider::moved, this, [this](double value) { set(editText(value)); });
}

void LimitControl::set(const QString& typed) {
    std::vector<std::size_t> rows(document_.size());
    std::iota(rows.begin(), rows.end(), 0);
    setShared(document_, info_.id, rows, typed);
}

void LimitControl::refresh(std::optional<double> unlimitedUse) {
    const std::size_t cell = document_.layout().find(Field::of(info_.id))->cell;
    std::size_t row = 0;
    while (row + 1 < document_.size() && document_.at(row).cells[cell].empty()) {
        ++row;
    }
    const std::string_view text = document_.at(row).cells[cell];
    const std::optional<double> value = parseNumber(text, document_.layout().mark);
    field_->display(value ? editText(*value) : qText(text));
    field_->setFaulty(std::ranges::count(document_.at(row).advice.solution.culprits, info_.id) > 0);
    if (unlimitedUse && !document_.isInGesture()) {
        slider_->setEnabled(*unlimitedUse > 0);
        const double top = roundToDigits(std::max(1.2 * *unlimitedUse, 1e-6), 2);
        slider_->displayWithin({0, top}, std::clamp(value.value_or(top), 0.0, top));
    }
}

} // namespace pricelot
