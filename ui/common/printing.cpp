#include "ui/common/printing.h"

#include "core/platform/platform.h"
#include "ui/common/language.h"
#include "ui/common/prompts.h"

#include <QPainter>
#include <QPrintDialog>
#include <QPrinter>
#include <QWidget>

namespace pricelot {

void printWith(QWidget* parent, const std::function<void(QPrinter&)>& draw) {
    QPrinter printer;
    if (platform::printDialogNeedsPrinter() && printer.outputFormat() != QPrinter::NativeFormat) {
        showError(parent, Text::tr("Nothing was printed."), Text::tr("No printer is installed."));
        return;
    }
    if (QPrintDialog(&printer, parent).exec() != QDialog::Accepted) {
        return;
    }
    draw(printer);
    if (printer.printerState() == QPrinter::Error) {
        showError(parent, Text::tr("Nothing was printed."),
                  Text::tr("The printer, or the file to print to, refused it."));
    }
}

void printPicture(QWidget* parent, QWidget& widget) {
    const QPixmap picture = widget.grab();
    printWith(parent, [&](QPrinter& printer) {
        printer.setPageOrientation(QPageLayout::Landscape);
        QPainter painter(&printer);
        painter.drawPixmap(QRect({}, picture.size().scaled(printer.width(), printer.height(), Qt::KeepAspectRatio)),
                           picture);
    });
}

} // namespace pricelot
