#include "ui/common/label.h"

#include "ui/text/clauses.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>
#include <QtMath>

namespace pricelot {

Label::Label(const QString& text, Ink ink) : QLabel(text), ink_(ink) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void Label::setInk(Ink ink) {
    if (std::exchange(ink_, ink) != ink) {
        update();
    }
}

Label* Label::emphasised(double scale, bool isBold) {
    QFont larger = font();
    larger.setPointSizeF(larger.pointSizeF() * scale);
    larger.setBold(isBold);
    setFont(larger);
    return this;
}

Label* Label::wrapped(int lines) {
    setWordWrap(true);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    QSizePolicy policy(QSizePolicy::Ignored, lines > 0 ? QSizePolicy::Fixed : QSizePolicy::Preferred);
    policy.setHeightForWidth(lines == 0);
    setSizePolicy(policy);
    if (lines > 0) {
        setFixedHeight(lines * (fontMetrics().lineSpacing() + 1));
    }
    return this;
}

bool Label::fits() const {
    const QRect needed = fontMetrics().boundingRect(contentsRect(), wordWrap() ? Qt::TextWordWrap : 0, text());
    return needed.width() <= contentsRect().width() && needed.height() <= contentsRect().height();
}

int Label::linesNeeded(int width) const {
    const QFontMetrics metrics = fontMetrics();
    const int height = metrics.boundingRect(0, 0, std::max(width, 1), 0, Qt::TextWordWrap, text()).height();
    return (height + metrics.lineSpacing() / 2) / metrics.lineSpacing();
}

// QLabel would lay out each new text several times, to learn a width that is ignored.
std::optional<int> Label::knownHeight() const {
    if (sizePolicy().horizontalPolicy() != QSizePolicy::Ignored) {
        return std::nullopt;
    }
    if (minimumHeight() == maximumHeight()) {
        return minimumHeight();
    }
    if (wordWrap() || text().contains('\n')) {
        return std::nullopt;
    }
    return qCeil(QFontMetricsF(font()).height()) + contentsMargins().top() + contentsMargins().bottom();
}

QSize Label::sizeHint() const {
    if (const std::optional<int> height = knownHeight()) {
        return {0, *height};
    }
    return QLabel::sizeHint();
}

QSize Label::minimumSizeHint() const { return knownHeight() ? sizeHint() : QLabel::minimumSizeHint(); }

int Label::heightForWidth(int width) const {
    return wordWrap() && knownHeight() ? minimumHeight() : QLabel::heightForWidth(width);
}

bool Label::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && !fits()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainTip(text()), this);
        return true;
    }
    return QLabel::event(event);
}

void Label::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(isEnabled() ? colourOf(ink_, palette()) : palette().color(QPalette::WindowText));
    const QRect area = contentsRect();
    QString shown = text();
    if (!fits()) {
        // Wrapping wastes some of each line.
        const int lines = wordWrap() ? area.height() / fontMetrics().lineSpacing() : 1;
        shown = fontMetrics().elidedText(shown.simplified(), Qt::ElideRight,
                                         lines * area.width() - (lines - 1) * 12 * fontMetrics().averageCharWidth());
    }
    painter.drawText(area, static_cast<int>(alignment()) | (wordWrap() ? Qt::TextWordWrap : 0), shown);
}

} // namespace pricelot
