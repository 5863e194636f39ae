#include "ui/pages/page.h"

#include "ui/common/layouts.h"
#include "ui/plots/plot_view.h"

#include <QGuiApplication>
#include <QPainter>

namespace pricelot {

class Veil : public QWidget {
public:
    explicit Veil(QWidget* parent) : QWidget(parent) { hide(); }

    void cover(const QString& text, bool isOpaque) {
        setAccessibleName(text);
        isOpaque_ = isOpaque;
        show();
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        QColor paper = palette().color(QPalette::Window);
        paper.setAlphaF(isOpaque_ ? 1 : 0.78F);
        painter.fillRect(rect(), paper);
        QFont large = font();
        large.setPointSizeF(1.2 * large.pointSizeF());
        painter.setFont(large);
        const int flags = static_cast<int>(Qt::AlignCenter) | Qt::TextWordWrap;
        const QRect room = rect().adjusted(40, 0, -40, 0);
        painter.fillRect(painter.boundingRect(room, flags, accessibleName()).adjusted(-16, -10, 16, 10),
                         palette().window());
        painter.drawText(room, flags, accessibleName());
    }

private:
    bool isOpaque_ = false;
};

namespace {

const auto refreshEvent = static_cast<QEvent::Type>(QEvent::registerEventType());

} // namespace

Page::Page(Document& document, Exploration& exploration, Need need)
    : document_(document), exploration_(exploration), need_(need), body_(new QWidget), veil_(new Veil(this)) {
    setContents(this, row({body_}));
    setAutoFillBackground(true);
    veil_->raise();
    connect(&document, &Document::currentSwitched, this, [this] { showsOtherItem_ = true; });
    connect(&document, &Document::currentChanged, this, [this] {
        // Until a slow solve ends, the cells move but there is nothing new to draw.
        const Item& item = document_.current().item;
        if (std::exchange(lastItem_, item) != item || !document_.isSolving()) {
            scheduleRefresh();
        } else if (rest_.isActive()) {
            rest_.start(); // The hand is not at rest.
        }
    });
    rest_.setSingleShot(true);
    rest_.setInterval(200);
    connect(&rest_, &QTimer::timeout, this, [this] {
        hasRested_ = true;
        scheduleRefresh();
    });
}

Detail Page::chooseDetail() {
    const bool isMoving = document_.isInGesture() || QGuiApplication::mouseButtons() != Qt::NoButton;
    if (std::exchange(hasRested_, false) || !isMoving || document_.current().advice.solution.proof == Proof::Ridge) {
        rest_.stop();
        return Detail::Fine;
    }
    rest_.start();
    return Detail::Rough;
}

void Page::setBody(QLayout* layout) { setContents(body_, layout, 6); }

void Page::startOver() {
    for (PlotView* plot : findChildren<PlotView*>()) {
        plot->forgetRanges();
    }
}

void Page::scheduleRefresh() {
    if (!std::exchange(isDue_, true) && isVisible()) {
        // Ahead of painting, so that the form and the plots change in the same frame.
        QCoreApplication::postEvent(this, new QEvent(refreshEvent), Qt::HighEventPriority);
    }
}

void Page::goToItem(std::size_t row) {
    document_.setCurrentRow(row);
    emit itemRequested();
}

void Page::refreshIfDue() {
    if (!isVisible() || !std::exchange(isDue_, false)) {
        return;
    }
    const Solution& solution = document_.current().advice.solution;
    const bool isInvalid = solution.status == Status::Invalid;
    const bool canDraw = need_ == Need::Nothing || (need_ == Need::Policy ? solution.best.has_value() : !isInvalid);
    body_->setEnabled(canDraw);
    if (!canDraw) {
        stopWork();
        if (isInvalid && !showsOtherItem_) {
            veil_->cover(tr("Out of date: correct the marked input."), false);
        } else {
            veil_->cover(isInvalid ? tr("Correct the marked input to see the answer.")
                                   : tr("There is no policy to show."),
                         true);
        }
        return;
    }
    veil_->hide();
    if (std::exchange(showsOtherItem_, false)) {
        startOver();
    }
    ++refreshCount_;
    refresh();
}

bool Page::event(QEvent* event) {
    if (event->type() == refreshEvent) {
        refreshIfDue();
    }
    return QWidget::event(event);
}

void Page::showEvent(QShowEvent* /*event*/) {
    isDue_ = true;
    refreshIfDue();
}

void Page::hideEvent(QHideEvent* /*event*/) { stopWork(); }

void Page::resizeEvent(QResizeEvent* /*event*/) { veil_->setGeometry(rect()); }

} // namespace pricelot
