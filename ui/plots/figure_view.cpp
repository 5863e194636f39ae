#include "ui/plots/figure_view.h"

#include "core/table/files.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/common/theme.h"

#include <QAction>
#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QLabel>
#include <QMenu>
#include <QPdfWriter>
#include <QToolButton>

#ifdef QT_SVG_LIB
#include <QSvgGenerator>
#endif

#include <array>

namespace pricelot {

FigureView::FigureView(const QString& name) : readout_(new QLabel(this)), menuButton_(new QToolButton(this)) {
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto add = [this](const QString& text, const QKeySequence& key, auto act) {
        addAction(text, key, this, act)->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    };
    add(tr("&Reset the view"), Qt::Key_Home, [this] { resetView(); });
    add(tr("&Copy as an image"), QKeySequence::Copy, [this] { QApplication::clipboard()->setImage(image()); });
    add(tr("Save as &PNG…"), {}, [this] { save(Format::Png); });
#ifdef QT_SVG_LIB
    add(tr("Save as &SVG…"), {}, [this] { save(Format::Svg); });
#endif
    add(tr("Save as PD&F…"), {}, [this] { save(Format::Pdf); });
    add(tr("Save the &data as CSV…"), {}, [this] { exportTable(this, accessibleName(), table()); });

    menuButton_->setText("…");
    menuButton_->setAccessibleName(tr("%1 menu").arg(name));
    menuButton_->setToolTip(tr("Copy or save this plot. Scroll to zoom, drag to pan, double-click to reset."));
    menuButton_->setAutoRaise(true);
    menuButton_->setFocusPolicy(Qt::NoFocus);
    menuButton_->setFixedSize(24, 20);
    connect(menuButton_, &QToolButton::clicked, this, [this] {
        QMenu::exec(actions(), menuButton_->mapToGlobal(QPoint(0, menuButton_->height())), nullptr, this);
    });

    readout_->setTextFormat(Qt::PlainText);
    readout_->setAttribute(Qt::WA_TransparentForMouseEvents);
    readout_->setAutoFillBackground(true);
    readout_->setBackgroundRole(QPalette::Window);
    readout_->setFrameShape(QFrame::StyledPanel);
    readout_->setMargin(3);
    readout_->hide();
}

QString FigureView::readout() const {
    if (readout_->isVisible()) {
        return readout_->text();
    }
    return QString();
}

void FigureView::setHint(const QString& text) { menuButton_->setToolTip(text); }

QColor FigureView::borderColour() const {
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        return palette().color(QPalette::Highlight);
    }
    return colourOf(Ink::Grid, palette());
}

void FigureView::setContent(QWidget* content) {
    setContents(this, row({content}));
    content->lower();
    layout()->activate();
    content->show();
}

void FigureView::showReadout(const QString& text, QPoint pointer) {
    readout_->setVisible(!text.isEmpty());
    if (text.isEmpty()) {
        return;
    }
    readout_->setWordWrap(false);
    readout_->setText(text);
    readout_->setWordWrap(readout_->sizeHint().width() > width());
    readout_->resize(readout_->wordWrap() ? QSize(width(), readout_->heightForWidth(width())) : readout_->sizeHint());
    constexpr int gap = 14;
    const auto beside = [](int cursor, int length, int room) {
        return cursor + gap + length <= room ? cursor + gap : std::max(0, cursor - gap - length);
    };
    readout_->move(beside(pointer.x(), readout_->width(), width()), beside(pointer.y(), readout_->height(), height()));
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) { menuButton_->move(width() - menuButton_->width() - 2, 2); }

QSize FigureView::exportSize() const { return size().expandedTo({640, height() < 150 ? 150 : 420}); }

QImage FigureView::image() {
    constexpr int sharpness = 2;
    QImage picture(exportSize() * sharpness, QImage::Format_RGB32);
    picture.setDevicePixelRatio(sharpness);
    draw(picture, exportSize());
    return picture;
}

QByteArray FigureView::encoded(Format format) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    // One unit of the page is one pixel of the screen, so that text keeps its size.
    const int resolution = logicalDpiY();
    if (format == Format::Png) {
        image().save(&buffer, "PNG");
#ifdef QT_SVG_LIB
    } else if (format == Format::Svg) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(resolution);
        svg.setSize(exportSize());
        svg.setViewBox(QRect({}, exportSize()));
        svg.setTitle("Pricelot");
        draw(svg, exportSize());
#endif
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(resolution);
        pdf.setPageSize(QPageSize(QSizeF(exportSize()) / resolution, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        draw(pdf, exportSize());
    }
    return buffer.data();
}

void FigureView::save(Format format) {
    const std::array types{FileType{tr("PNG image"), "png"}, FileType{tr("SVG drawing"), "svg"},
                           FileType{tr("PDF document"), "pdf"}};
    const QByteArray bytes = encoded(format);
    exportFile(this, accessibleName(), types.at(static_cast<std::size_t>(format)),
               [&](const QString& path, Progress&) { writeFile(path, bytes.toStdString()); });
}

} // namespace pricelot
