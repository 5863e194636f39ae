#include "ui/charts/policy_charts.h"
#include "ui/common/language.h"
#include "ui/common/prompts.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/help_dialog.h"
#include "ui/document/examples.h"
#include "ui/document/short_plan.h"
#include "ui/forms/fields.h"
#include "ui/pages/items_page.h"
#include "ui/pages/sensitivity/sensitivity_page.h"
#include "ui/shop/shop_view.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

namespace pricelot {
namespace {

constexpr const char* themeKey = "window/theme";

/// Text that is still being typed counts before the command acts.
template <typename Act> QAction* add(QMenu* menu, const QString& text, const QKeySequence& key, Act act) {
    return menu->addAction(text, key, menu, [act] {
        TextField::commitFocused();
        act();
    });
}

QString asMenuText(QString text) { return text.replace('&', "&&"); }

} // namespace

void MainWindow::addFileMenu() {
    using enum FileCommands::Matching;
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    add(menu, tr("&New"), QKeySequence::New, [this] { files_.newSheet(); });
    add(menu, tr("&Open…"), QKeySequence::Open, [this] { files_.askAndOpen(IfNeeded); });
    add(menu, tr("Open and &match columns…"), {}, [this] { files_.askAndOpen(Always); });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : FileCommands::recentFiles()) {
            add(recent, asMenuText(path), {}, [this, path] { files_.open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    add(menu, tr("&Fit from sales history…"), {}, [this] { files_.askAndFitSales(); });
    menu->addSeparator();
    add(menu, tr("Start a s&hop…"), {}, [this] { shopCommands_.askAndStartShop(); });
    add(menu, tr("A&dd files to the shop…"), {}, [this] { shopCommands_.askAndAddFiles(); });
    menu->addSeparator();
    // A shop saves itself.
    for (QAction* action :
         {add(menu, tr("&Save"), QKeySequence::Save, [this] { files_.save(); }),
          add(menu, tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { files_.saveAs(); })}) {
        connect(this, &MainWindow::sideChanged, action, [this, action] { action->setEnabled(!showsShop()); });
    }
    add(menu, tr("&Export…"), Qt::CTRL | Qt::Key_E, [this] {
        if (showsShop()) {
            shopCommands_.exportAll();
        } else {
            askAndExport();
        }
    });
    add(menu, tr("&Print…"), QKeySequence::Print, [this] { print(); });
    menu->addSeparator();
    add(menu, tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
}

void MainWindow::askAndExport() {
    const SheetData all = document_.data();
    const std::vector<std::size_t> selected = items_->selectedRows();
    const std::optional<Scene> scene = exploration_.scene();
    const QString name = document_.currentName();
    std::vector<Export> exports{
        {tr("This item"), tr("Its inputs and all its results, to open again."),
         document_.current().advice.solution.status != Status::Invalid,
         [&] { files_.exportItems(document_.subset({document_.currentRow()}), name); }},
        {tr("This item's net stock"), tr("One cycle in fine steps, to plot elsewhere."), scene.has_value(),
         [&] { exportTable(this, tr("%1 net stock", "a file's name").arg(name), netStockTable(scene->best)); }},
        {tr("A short plan"), tr("What to charge and order for each item alone, rounded, to pass on."), true,
         [&] { exportTable(this, tr("plan", "a file's name"), shortPlan(all)); }},
        {tr("All items"), tr("Their inputs and all their results, to open again."), true,
         [&] { files_.exportItems(all, tr("items", "a file's name")); }},
        {tr("The selected items"), tr("The same for the rows that are selected on the Items page."),
         items_->isVisible() && !selected.empty(),
         [&] { files_.exportItems(document_.subset(selected), tr("selection", "a file's name")); }}};
    if (workspace_->showsCatalogue()) {
        std::ranges::rotate(exports, exports.begin() + 2);
    }
    chooseExport(this, exports);
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QUndoStack* history = &document_.history();
    QAction* undo = add(menu, tr("&Undo"), QKeySequence::Undo, [this, history] {
        if (showsShop()) {
            shop_.undo();
        } else {
            history->undo();
        }
    });
    QAction* redo = add(menu, tr("&Redo"), {}, [history] { history->redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    const auto follow = [=, this] {
        undo->setEnabled(showsShop() ? !shop_.lastChange().isEmpty() : history->canUndo());
        undo->setText(tr("&Undo %1").arg(showsShop() ? shop_.lastChange() : history->undoText()).trimmed());
        redo->setEnabled(!showsShop() && history->canRedo());
        redo->setText(tr("&Redo %1").arg(history->redoText()).trimmed());
    };
    connect(history, &QUndoStack::indexChanged, this, follow);
    connect(this, &MainWindow::sideChanged, this, follow);
    connect(&shop_, &ShopSession::changed, this, follow);
    connect(&shop_, &ShopSession::quantityChanged, this, follow);
    follow();
    menu->addSeparator();
    QAction* create = add(menu, tr("&Add an item"), Qt::CTRL | Qt::Key_T,
                          [this] { document_.insert(tr("add item"), document_.size(), newItem()); });
    QAction* duplicate = add(menu, tr("Du&plicate"), Qt::CTRL | Qt::SHIFT | Qt::Key_D, [this] {
        const std::vector<std::size_t> rows = items_->selectedRows();
        if (!rows.empty()) {
            document_.insert(tr("duplicate"), rows.back() + 1, document_.subset(rows));
        }
    });
    QAction* remove = add(menu, tr("&Delete"), Qt::CTRL | Qt::Key_Minus,
                          [this] { document_.remove(items_->selectedRows(), newItem()); });
    for (QAction* action : {duplicate, remove}) {
        connect(items_, &ItemsPage::selectionAvailable, action, &QAction::setEnabled);
    }
    create->setIconText(tr("Add"));
    items_->addCommands({create, duplicate, remove});
    add(menu, tr("Re&name the item…"), {}, [this] {
        const QString name =
            QInputDialog::getText(this, tr("Rename the item"), tr("Name"), QLineEdit::Normal, document_.currentName());
        if (!name.trimmed().isEmpty()) {
            document_.setTyped({Role::Name}, name);
        }
    });
    add(menu, tr("Paste &items from a spreadsheet"), Qt::CTRL | Qt::SHIFT | Qt::Key_V,
        [this] { files_.paste(QApplication::clipboard()->text().toUtf8()); });
    // The rest of this menu changes the sheet.
    for (QAction* action : menu->actions().mid(2)) {
        connect(this, &MainWindow::sideChanged, action, [this, action] { action->setVisible(!showsShop()); });
    }
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    for (int place = 0; QWidget * page : workspace_->pages()) {
        QAction* action =
            add(menu, page->windowTitle(), Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + place), [this, page, place] {
                if (showsShop()) {
                    shopView_->showPage(place);
                } else {
                    workspace_->showPage(page);
                }
            });
        connect(this, &MainWindow::sideChanged, action, [this, action, page, place] {
            action->setText(showsShop() ? shopView_->titles().value(place) : page->windowTitle());
            action->setVisible(!action->text().isEmpty());
        });
        ++place;
    }
    QAction* side = add(menu, tr("Shop or work&bench"), Qt::CTRL | Qt::Key_0, [this] {
        if (showsShop()) {
            showWorkbench();
        } else {
            showShop();
        }
    });
    side->setEnabled(false);
    connect(&shop_, &ShopSession::changed, side, [this, side] { side->setEnabled(shop_.hasFile() || showsShop()); });
    menu->addSeparator();
    pin_->setCheckable(true);
    pin_->setShortcut(Qt::CTRL | Qt::Key_G);
    pin_->setToolTip(tr("Keep this answer as a ghost on the plots, and show the changes from it"));
    menu->addAction(pin_);
    connect(pin_, &QAction::triggered, this, [this](bool isPinned) {
        TextField::commitFocused();
        exploration_.setPinned(isPinned);
        pin_->setChecked(exploration_.pinned().has_value());
    });
    add(menu, tr("Clear the &what-if"), Qt::CTRL | Qt::Key_K, [this] { exploration_.setWhatIf({}); });
    menu->addSeparator();
    auto* themes = new QActionGroup(this);
    const int saved = std::clamp(QSettings().value(themeKey).toInt(), 0, 2);
    for (const QString& name : {tr("&System colours"), tr("&Light"), tr("&Dark")}) {
        const auto index = static_cast<int>(themes->actions().size());
        QAction* action = themes->addAction(add(menu, name, {}, [index] {
            QSettings().setValue(themeKey, index);
            applyTheme(static_cast<Theme>(index));
        }));
        action->setCheckable(true);
        action->setChecked(index == saved);
    }
    applyTheme(static_cast<Theme>(saved));
}

void MainWindow::addExamplesMenu() {
    QMenu* menu = menuBar()->addMenu(tr("E&xamples"));
    auto* studies = new QMenu(tr("The paper's &studies"), menu);
    for (const PaperStudy& study : paperStudies()) {
        add(studies, coreText(study.title), {}, [this, &study] {
            files_.showExample(SheetData::of(study.title.substr(0, study.title.find(':')), study.item));
            sensitivity_->showPreset(study);
            workspace_->showPage(sensitivity_);
        });
    }
    sensitivity_->setStudiesMenu(studies);
    // Reading and solving all the examples would delay the start.
    connect(
        menu, &QMenu::aboutToShow, this, [=, this] { fillExamplesMenu(menu, studies); }, Qt::SingleShotConnection);
}

void MainWindow::fillExamplesMenu(QMenu* menu, QMenu* studies) {
    const auto addSet = [this](QMenu* list, ExampleSet set) {
        for (const SheetData& example : examples(set)) {
            add(list, asMenuText(coreText(example.layout.text(example.entries.front()->cells, {Role::Name}))), {},
                [this, example] { files_.showExample(example); });
        }
    };
    add(menu, tr("The example s&hop"), {}, [this] { shopCommands_.openExample(); });
    add(menu, tr("Its items as a shee&t"), {}, [this] { files_.showSheet(exampleShop()); });
    addSet(menu, ExampleSet::Goods);
    menu->addSeparator();
    addSet(menu, ExampleSet::Paper);
    menu->addSeparator();
    addSet(menu->addMenu(tr("&Classical models")), ExampleSet::Classical);
    menu->addMenu(studies);
    menu->addSeparator();
    addSet(menu, ExampleSet::Special);
    add(menu, tr("&Fit a simulated sales history…"), {}, [this] { files_.fitSales(simulatedSalesPath); });
}

void MainWindow::addHelpMenu() {
    using enum HelpDialog::Topic;
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    auto* help = new HelpDialog(this);
    add(menu, tr("&Guide"), Qt::Key_F1, [help] { help->showTopic(Guide); });
    add(menu, tr("The &inputs"), {}, [help] { help->showTopic(Inputs); });
    add(menu, tr("The &model and its assumptions"), {}, [help] { help->showTopic(Model); });
    add(menu, tr("&About Pricelot"), {}, [this] {
        QMessageBox::about(
            this, tr("About Pricelot"),
            tr("Pricelot %1\n\nThe best price, order quantity and backorder level, after Cárdenas-Barrón, Mandal, "
               "Sicilia, San-José and Abdul-Jalbar (2021).\n\n"
               "Free software under the GNU GPL, version 3 or later, with no warranty. Built with Qt and QCustomPlot.")
                .arg(QApplication::applicationVersion()));
    });
}

} // namespace pricelot
