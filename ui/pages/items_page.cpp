#include "ui/pages/items_page.h"

#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/document/summary_texts.h"
#include "ui/forms/fields.h"
#include "ui/pages/items_table.h"
#include "ui/text/clauses.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QToolButton>

namespace pricelot {

ItemsPage::ItemsPage(Document& document, Exploration& exploration)
    : Page(document, exploration, Need::Nothing), model_(document), table_(new ItemsTable(document, model_)),
      search_(new TextField(tr("Filter"))), problemsOnly_(new QCheckBox(tr("Problems only"))),
      allColumns_(new QCheckBox(tr("Unused columns"))), commands_(row({})), totals_(named(new Label, tr("Totals"))),
      itemCount_(document.size()) {
    search_->setPlaceholderText(tr("Filter by name, status or any text"));
    // Finding the button's icon would delay the start.
    connect(search_, &QLineEdit::textChanged, this, [this] { search_->setClearButtonEnabled(true); });
    allColumns_->setToolTip(plainTip(tr("Also show the rules and other inputs that no item uses yet.")));
    setBody(column({row({{search_, 1}, problemsOnly_, allColumns_, commands_}), {table_, 1}, totals_}));
    const auto applyFilter = [this] {
        model_.setFilter({search_->text().trimmed(), problemsOnly_->isChecked(), allColumns_->isChecked()});
    };
    connect(search_, &QLineEdit::textChanged, this, applyFilter);
    connect(problemsOnly_, &QCheckBox::toggled, this, applyFilter);
    connect(allColumns_, &QCheckBox::toggled, this, applyFilter);
    connect(&model_, &ItemsModel::modelReset, this, &ItemsPage::scheduleRefresh);
    connect(&document, &Document::reshaped, this, &ItemsPage::onReshaped);
    connect(&document, &Document::rowEdited, this, &ItemsPage::scheduleRefresh);
    connect(table_, &ItemsTable::sheetPasted, this, &ItemsPage::sheetPasted);
}

ItemsPage::~ItemsPage() { delete table_; } // before the model that it shows

std::vector<std::size_t> ItemsPage::selectedRows() const {
    std::vector<std::size_t> rows = table_->selectedDocumentRows();
    std::ranges::sort(rows);
    if (rows.empty() && !hidesCurrentItem()) {
        return std::vector{document().currentRow()};
    }
    return rows;
}

bool ItemsPage::hidesCurrentItem() const { return isVisible() && model_.tableRow(document().currentRow()) < 0; }

void ItemsPage::onReshaped() {
    // Items that were just added must not seem to be lost.
    if (std::exchange(itemCount_, document().size()) < document().size() && hidesCurrentItem()) {
        search_->clear();
        problemsOnly_->setChecked(false);
    }
}

void ItemsPage::stopWork() {
    model_.setActive(false);
    emit selectionAvailable(true);
}

void ItemsPage::addCommands(const QList<QAction*>& commands) {
    for (QAction* command : table_->fillCommands() + commands) {
        auto* button = new QToolButton;
        button->setDefaultAction(command);
        commands_->addWidget(button);
    }
    table_->addActions(commands);
}

void ItemsPage::refresh() {
    model_.setActive(true);
    table_->followCurrentItem();
    emit selectionAvailable(!hidesCurrentItem());
    QStringList lines = totalsLines(model_.totals(), document().layout());
    if (const std::size_t hidden = document().size() - static_cast<std::size_t>(model_.rowCount()); hidden > 0) {
        lines.prepend(tr("The filter hides %1.").arg(countOfItems(hidden)));
    }
    totals_->wrapped(static_cast<int>(std::min<qsizetype>(lines.size(), 6)))->setText(lines.join('\n'));
}

} // namespace pricelot
