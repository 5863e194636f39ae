#pragma once

#include "ui/common/theme.h"

#include <QLabel>

#include <optional>

namespace pricelot {

/// Plain text in a theme colour. It takes the width it is given, so that new text never moves its neighbours.
class Label : public QLabel {
    Q_OBJECT

public:
    explicit Label(const QString& text = {}, Ink ink = Ink::Text);

    void setInk(Ink ink);
    Label* emphasised(double scale, bool isBold);
    /// Wraps within this many lines, or as many as it needs if 0. Text that does not fit is in the tooltip.
    Label* wrapped(int lines);
    [[nodiscard]] bool fits() const;
    /// For all of the text, wrapped at this width.
    [[nodiscard]] int linesNeeded(int width) const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// Empty if the text must be laid out to know the size.
    [[nodiscard]] std::optional<int> knownHeight() const;

    Ink ink_;
};

} // namespace pricelot
