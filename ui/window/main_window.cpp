#include "ui/window/main_window.h"

#include "core/lists/price_report.h"
#include "core/table/files.h"
#include "ui/common/layouts.h"
#include "ui/common/printing.h"
#include "ui/common/prompts.h"
#include "ui/document/examples.h"
#include "ui/forms/fields.h"
#include "ui/forms/parameter_form.h"
#include "ui/pages/answer_panel.h"
#include "ui/pages/items_page.h"
#include "ui/pages/method_page.h"
#include "ui/pages/order_page.h"
#include "ui/pages/overview_page.h"
#include "ui/pages/plan/plan_note.h"
#include "ui/pages/plan/plan_page.h"
#include "ui/pages/profit_page.h"
#include "ui/pages/sensitivity/sensitivity_page.h"
#include "ui/pages/simulate_page.h"
#include "ui/pages/summary_page.h"
#include "ui/shop/shop_note.h"
#include "ui/shop/shop_view.h"
#include "ui/window/first_steps.h"
#include "ui/window/notice_bar.h"
#include "ui/window/sheet_kind.h"
#include "ui/window/workspace.h"

#include <QAction>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace pricelot {
namespace {

constexpr const char* geometryKey = "window/geometry";

QStringList droppedFiles(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            // QUrl::toLocalFile would spoil a name that is not UTF-8.
            const QByteArray bytes = QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1());
            paths << (bytes.isValidUtf8() ? url.toLocalFile() : pathFromBytes(bytes));
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow()
    : document_(startingItem()), pin_(new QAction(tr("&Pin"), this)), planning_(new Planning(document_, this)),
      workspace_(new Workspace(
          document_, new ParameterForm(document_),
          panelOf(column({new AnswerPanel(document_, exploration_, pin_),
                          new PlanNote(document_, exploration_, *planning_), new ShopNote(document_, shop_)})))),
      sensitivity_(new SensitivityPage(document_, exploration_)), items_(new ItemsPage(document_, exploration_)),
      order_(new OrderPage(document_, exploration_)), sides_(new QStackedWidget) {
    workspace_->addItemPage(new OverviewPage(document_, exploration_), tr("Overview"));
    workspace_->addItemPage(new ProfitPage(document_, exploration_), tr("Profit"));
    workspace_->addItemPage(sensitivity_, tr("Sensitivity"));
    workspace_->addItemPage(new SimulatePage(document_, exploration_), tr("Simulate"));
    workspace_->addItemPage(new MethodPage(document_, exploration_), tr("Method"));
    auto* summary = new SummaryPage(document_, exploration_);
    workspace_->addCataloguePage(summary, tr("Summary"));
    workspace_->addCataloguePage(items_, tr("Items"));
    workspace_->addCataloguePage(new PlanPage(document_, exploration_, *planning_), tr("Plan"));
    workspace_->addCataloguePage(order_, tr("Order today"));
    firstSteps_ = new FirstSteps(files_, shopCommands_);
    sides_->addWidget(workspace_);
    auto* notices = new NoticeBar;
    QBoxLayout* all = column({firstSteps_, notices, {sides_, 1}});
    all->setSpacing(0);
    setCentralWidget(panelOf(all));
    setAcceptDrops(true);
#ifdef QT_SVG_LIB // Otherwise the window takes the icon of the program's file.
    setWindowIcon(QIcon(":/icons/pricelot.svg"));
#endif

    addFileMenu();
    addEditMenu();
    addViewMenu();
    addExamplesMenu();
    addHelpMenu();
    connect(&files_, &FileCommands::noticed, notices, &NoticeBar::tell);
    connect(&files_, &FileCommands::itemsArrived, this, [this, summary] {
        // Rows that are pasted into the table stay in view.
        if (!items_->isVisible()) {
            workspace_->showPage(summary);
        }
    });
    connect(&shopCommands_, &ShopCommands::noticed, notices, &NoticeBar::tell);
    connect(&shop_, &ShopSession::noticed, notices, &NoticeBar::tell);
    connect(&shopCommands_, &ShopCommands::opened, &FileCommands::remember);
    connect(&shopCommands_, &ShopCommands::shown, this, [this] {
        showShop();
        shopView_->showPage(0);
    });
    connect(&files_, &FileCommands::shopRequested, &shopCommands_, &ShopCommands::open);
    connect(&files_, &FileCommands::shopFileRequested, this,
            [this](const QString& path) { shopCommands_.addFiles({path}); });
    connect(&files_, &FileCommands::itemArrived, this, &MainWindow::showWorkbench);
    connect(&files_, &FileCommands::itemsArrived, this, &MainWindow::showWorkbench);
    connect(workspace_, &Workspace::shopRequested, this, &MainWindow::showShop);
    connect(this, &MainWindow::sideChanged, this, &MainWindow::updateTitle);
    connect(&shop_, &ShopSession::changed, this, [this] {
        workspace_->offerShop(shop_.hasFile());
        updateTitle();
    });
    connect(&files_, &FileCommands::itemArrived, workspace_, &Workspace::showItem);
    connect(&document_, &Document::currentSwitched, firstSteps_, &QWidget::hide);
    connect(items_, &ItemsPage::sheetPasted, &files_, &FileCommands::paste);
    connect(&document_, &Document::originChanged, this, &MainWindow::updateTitle);
    connect(&document_.history(), &QUndoStack::cleanChanged, this, &MainWindow::updateTitle);
    updateTitle();
    restoreLayout();
}

// The views go first: they refer to the document.
MainWindow::~MainWindow() { delete takeCentralWidget(); }

void MainWindow::start(const QString& path) {
    files_.offerRecovery();
    // Recovered work is newer than its own file. For any other file, it must first be saved or given up.
    if (!path.isEmpty() && QFileInfo(absolutePathOf(path)) != QFileInfo(document_.origin().path)) {
        files_.open(path);
    }
    const QString last = FileCommands::recentFiles().value(0);
    if (path.isEmpty() && !document_.isModified() && lastChangeOf(last).isValid()) {
        files_.open(last);
    }
}

void MainWindow::showShop() {
    if (shopView_ == nullptr) {
        shopView_ = new ShopView(shop_, shopCommands_);
        sides_->addWidget(shopView_);
        connect(shopView_, &ShopView::workbenchRequested, this, &MainWindow::openInWorkbench);
    }
    firstSteps_->hide();
    // A hidden side would still keep the window from being as small as the other can be.
    workspace_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    sides_->setCurrentWidget(shopView_);
    emit sideChanged();
}

void MainWindow::showWorkbench() {
    workspace_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    sides_->setCurrentWidget(workspace_);
    emit sideChanged();
}

bool MainWindow::showsShop() const { return sides_->currentWidget() != workspace_; }

void MainWindow::openInWorkbench(const std::vector<std::size_t>& rows) {
    if (rows.empty()) {
        showWorkbench();
        return;
    }
    SheetData sheet;
    if (runWithProgress(this, tr("Solving…"), [&, week = shop_.week()](Progress&) {
            sheet = SheetData::of(steadySheetOf(week->stock, rows));
        })) {
        files_.showSheet(sheet);
    }
}

void MainWindow::takeDropped(const QStringList& paths) {
    if (const auto shop = std::ranges::find_if(paths, namesShop); shop != paths.end()) {
        files_.open(*shop);
    } else if (paths.size() == 1 && !showsShop() && sheetKindOf(paths.front()) == SheetKind::Items) {
        files_.open(paths.front());
    } else {
        shopCommands_.addFiles(paths);
    }
}

void MainWindow::print() {
    if (order_->isVisible()) {
        order_->print();
    } else if (!showsShop() || !shopView_->printOrder()) {
        printPicture(this, *sides_->currentWidget());
    }
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::ActivationChange && isActiveWindow()) {
        shop_.reloadIfOutdated();
    }
}

void MainWindow::updateTitle() {
    const QString& path = showsShop() ? shop_.path() : document_.origin().path;
    setWindowTitle((path.isEmpty() ? tr("Untitled") : QFileInfo(path).fileName().replace("[*]", "[*][*]")) +
                   "[*] – Pricelot");
    setWindowModified(!showsShop() && document_.isModified());
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value(geometryKey).toByteArray())) {
        // The window's frame needs room too.
        const QSize wanted(1400, 860);
        resize(wanted.boundedTo(screen()->availableSize() - QSize(8, 32)));
    }
    workspace_->restoreLayout();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    TextField::commitFocused();
    event->setAccepted(files_.mayDiscard());
    if (event->isAccepted()) {
        QSettings().setValue(geometryKey, saveGeometry());
        workspace_->saveLayout();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFiles(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that the program that the file came from does not wait on our dialogs.
    QMetaObject::invokeMethod(
        this,
        [this, paths = droppedFiles(*event->mimeData())] {
            TextField::commitFocused();
            takeDropped(paths);
        },
        Qt::QueuedConnection);
}

} // namespace pricelot
