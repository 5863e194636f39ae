#include "ui/forms/value_slider.h"

#include "core/model/wording.h"
#include "ui/text/names.h"

#include <QWheelEvent>

namespace pricelot {
namespace {

constexpr int positions = 1000;

} // namespace

ValueSlider::ValueSlider(const ParameterInfo& info)
    : QSlider(Qt::Horizontal), info_(info), range_(info.usualRange.width() > 0 ? info.usualRange : Interval{0.1, 10}) {
    setAccessibleName(tr("%1 slider").arg(labelOf(info.id)));
    setFocusPolicy(Qt::StrongFocus);
    setRange(0, positions);
    setSingleStep(positions / 100);
    setPageStep(positions / 10);
    connect(this, &QSlider::valueChanged, this, [this](int position) {
        // Back on the pixel where the drag began, the exact value returns, not its rounding.
        const bool isBack = valueWhenGrabbed_ && range_.contains(*valueWhenGrabbed_) &&
                            std::abs(position - grabbedAt_) * width() <= positions * 2 / 3;
        shown_ = isBack ? *valueWhenGrabbed_ : valueAt(position);
        emit moved(*shown_);
    });
}

void ValueSlider::display(double value) {
    if (isSliderDown() || std::exchange(shown_, value) == value) {
        return;
    }
    displayWithin(info_.domain.finite.contains(value) ? rangeFor(value) : range_, value);
}

void ValueSlider::displayWithin(Interval range, double value) {
    range_ = range;
    shown_ = value;
    const QSignalBlocker silence(this);
    const double fraction = range_.fractionOf(range_.clamp(value), info_.scale);
    setValue(qRound(positions * fraction));
}

Interval ValueSlider::rangeFor(double value) const {
    const Interval allowed = info_.domain.finite;
    if (allowed.high <= 100) {
        return range_.contains(value) ? range_ : allowed;
    }
    if (info_.scale == Scale::Linear) {
        const bool isTooSmallToSteer = value < range_.high / 25;
        if (range_.contains(value) && !isTooSmallToSteer) {
            return range_;
        }
        return Interval{0, allowed.clamp(roundToDigits(2.5 * value, 1))};
    }
    // Rules have no usual range, and matter only near the answer.
    const bool isRule = info_.usualRange.width() == 0;
    const double reach = isRule ? 4 : 10;
    const bool fits = range_.contains(value) && !(isRule && range_.high > 20 * range_.low);
    if (fits) {
        return range_;
    }
    return Interval{allowed.clamp(value / reach), allowed.clamp(value * reach)};
}

double ValueSlider::valueAt(int position) const {
    const double value = range_.at(position / double{positions}, info_.scale);
    if (info_.scale == Scale::Logarithmic) {
        return roundToDigits(value, 3);
    }
    const double step = std::pow(10.0, std::floor(std::log10(range_.width() / 100)));
    const double rounded = roundToDigits(std::round(value / step) * step, 6);
    if (rounded == 0) {
        return 0;
    }
    return info_.domain.finite.clamp(rounded);
}

void ValueSlider::mousePressEvent(QMouseEvent* event) {
    grabbedAt_ = value();
    valueWhenGrabbed_ = shown_;
    emit grabbed();
    QSlider::mousePressEvent(event);
}

void ValueSlider::mouseReleaseEvent(QMouseEvent* event) {
    QSlider::mouseReleaseEvent(event);
    valueWhenGrabbed_.reset();
    emit released();
}

void ValueSlider::wheelEvent(QWheelEvent* event) {
    // Scrolling the form must not change the sliders that pass under the cursor.
    if (hasFocus()) {
        QSlider::wheelEvent(event);
    } else {
        event->ignore();
    }
}

} // namespace pricelot
