#pragma once

#include "core/table/table.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace pricelot {

/// What every plot offers: a read-out under the cursor, and a menu to reset, copy and save it.
class FigureView : public QWidget {
    Q_OBJECT

public:
    explicit FigureView(const QString& name);

    virtual void resetView() = 0;
    /// The numbers behind the figure.
    [[nodiscard]] virtual Table table() const = 0;
    [[nodiscard]] QString readout() const;

protected:
    /// Draws the whole figure at this size, for an export.
    virtual void draw(QPaintDevice& device, QSize size) = 0;

    /// The menu button's tooltip.
    void setHint(const QString& text);
    /// The border shows the keyboard focus.
    [[nodiscard]] QColor borderColour() const;
    /// Makes `content` fill the view, under the read-out and the menu button.
    void setContent(QWidget* content);
    /// Empty text hides it.
    void showReadout(const QString& text, QPoint pointer = {});
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Format { Png, Svg, Pdf };

    [[nodiscard]] QSize exportSize() const;
    QImage image();
    QByteArray encoded(Format format);
    void save(Format format);

    QLabel* readout_;
    QToolButton* menuButton_;
};

} // namespace pricelot
