#pragma once

#include "core/model/parameters.h"

#include <QSlider>

namespace pricelot {

/// A slider over a parameter's usual range, which moves to take in any value that it is shown.
class ValueSlider : public QSlider {
    Q_OBJECT

public:
    explicit ValueSlider(const ParameterInfo& info);

    /// Places the handle, without reporting a change.
    void display(double value);
    /// The same, on this very range.
    void displayWithin(Interval range, double value);
    [[nodiscard]] Interval range() const { return range_; }

signals:
    /// A round value, moved to by the user.
    void moved(double value);
    /// Around all the moves of a drag, including the jump to a click on the groove.
    void grabbed();
    void released();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] double valueAt(int position) const;
    [[nodiscard]] Interval rangeFor(double value) const;

    const ParameterInfo& info_;
    Interval range_;
    std::optional<double> shown_;
    std::optional<double> valueWhenGrabbed_;
    int grabbedAt_ = 0;
};

} // namespace pricelot
