#include "ui/window/notice_bar.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"

#include <QToolButton>

namespace pricelot {

NoticeBar::NoticeBar() : text_(named(new Label({}, Ink::Caution), tr("Notice"))) {
    auto* dismiss = named(new QToolButton, tr("Dismiss the notice"));
    dismiss->setText(tr("Dismiss"));
    dismiss->setAutoRaise(true);
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setContents(this, row({{text_, 1}, dismiss}), 3);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    hide();
}

void NoticeBar::tell(const QString& text) {
    text_->setText(text);
    text_->wrapped(std::clamp(text_->linesNeeded(parentWidget()->width() - 100), 1, 4));
    setVisible(!text.isEmpty());
}

} // namespace pricelot
