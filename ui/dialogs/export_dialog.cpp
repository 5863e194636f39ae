#include "ui/dialogs/export_dialog.h"

#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"

#include <QButtonGroup>
#include <QDialog>
#include <QPushButton>
#include <QRadioButton>

namespace pricelot {

void chooseExport(QWidget* parent, const std::vector<Export>& exports) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Export"));
    QButtonGroup choices;
    QBoxLayout* lines = column({});
    lines->setSpacing(1);
    for (int place = 0; const Export& each : exports) {
        auto* choice = new QRadioButton(each.title);
        auto* description = new QLabel(each.description);
        description->setTextFormat(Qt::PlainText);
        description->setForegroundRole(QPalette::PlaceholderText);
        description->setContentsMargins(20, 0, 0, 10);
        choices.addButton(choice, place++);
        choice->setChecked(each.isAvailable && choices.checkedButton() == nullptr);
        for (QWidget* widget : std::initializer_list<QWidget*>{choice, description}) {
            widget->setEnabled(each.isAvailable);
            lines->addWidget(widget);
        }
    }
    setContents(&dialog, lines, 14);
    lines->addWidget(dialogButtons(dialog, new QPushButton(Text::tr("Export…"))));
    if (dialog.exec() == QDialog::Accepted && choices.checkedId() >= 0) {
        exports.at(static_cast<std::size_t>(choices.checkedId())).write();
    }
}

} // namespace pricelot
