#include "ui/window/main_window.h"

#include "core/table/files.h"
#include "ui/common/layouts.h"
#include "ui/document/examples.h"
#include "ui/forms/fields.h"
#include "ui/forms/parameter_form.h"
#include "ui/pages/answer_panel.h"
#include "ui/pages/forecast_page.h"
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
#include "ui/window/first_steps.h"
#include "ui/window/notice_bar.h"
#include "ui/window/workspace.h"

#include <QAction>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace pricelot {
namespace {

constexpr const char* geometryKey = "window/geometry";

QString droppedFile(const QMimeData& data) {
    if (data.urls().size() != 1 || !data.urls().constFirst().isLocalFile()) {
        return {};
    }
    // QUrl::toLocalFile would spoil a name that is not UTF-8.
    return pathFromBytes(QByteArray::fromPercentEncoding(data.urls().constFirst().path(QUrl::FullyEncoded).toLatin1()));
}

} // namespace

MainWindow::MainWindow()
    : document_(startingItem()), pin_(new QAction(tr("&Pin"), this)), planning_(new Planning(document_, this)),
      workspace_(new Workspace(document_, new ParameterForm(document_),
                               panelOf(column({new AnswerPanel(document_, exploration_, pin_),
                                               new PlanNote(document_, exploration_, *planning_)})))),
      sensitivity_(new SensitivityPage(document_, exploration_)), items_(new ItemsPage(document_, exploration_)) {
    workspace_->addItemPage(new OverviewPage(document_, exploration_), tr("Overview"));
    workspace_->addItemPage(new ProfitPage(document_, exploration_), tr("Profit"));
    workspace_->addItemPage(sensitivity_, tr("Sensitivity"));
    workspace_->addItemPage(new SimulatePage(document_, exploration_), tr("Simulate"));
    workspace_->addItemPage(new MethodPage(document_, exploration_), tr("Method"));
    auto* forecast = new ForecastPage(document_, exploration_, history_);
    workspace_->addItemPage(forecast, tr("Forecast"));
    auto* summary = new SummaryPage(document_, exploration_);
    workspace_->addCataloguePage(summary, tr("Summary"));
    workspace_->addCataloguePage(items_, tr("Items"));
    workspace_->addCataloguePage(new PlanPage(document_, exploration_, *planning_), tr("Plan"));
    workspace_->addCataloguePage(new OrderPage(document_, exploration_, *planning_), tr("Order today"));
    auto* firstSteps = new FirstSteps(files_);
    auto* notices = new NoticeBar;
    QBoxLayout* all = column({firstSteps, notices, {workspace_, 1}});
    all->setSpacing(0);
    setCentralWidget(panelOf(all));
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/pricelot.svg"));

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
    connect(forecast, &ForecastPage::historyRequested, &files_, &FileCommands::askAndOpenHistory);
    connect(&files_, &FileCommands::historyArrived, this, [this, forecast] { workspace_->showPage(forecast); });
    connect(&files_, &FileCommands::itemArrived, workspace_, &Workspace::showItem);
    connect(&document_, &Document::currentSwitched, firstSteps, &QWidget::hide);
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
}

void MainWindow::updateTitle() {
    const QString& path = document_.origin().path;
    setWindowTitle((path.isEmpty() ? tr("Untitled") : QFileInfo(path).fileName().replace("[*]", "[*][*]")) +
                   "[*] – Pricelot");
    setWindowModified(document_.isModified());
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
    event->setAccepted(!droppedFile(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that the program that the file came from does not wait on our dialogs.
    QMetaObject::invokeMethod(
        this,
        [this, path = droppedFile(*event->mimeData())] {
            TextField::commitFocused();
            files_.open(path);
        },
        Qt::QueuedConnection);
}

} // namespace pricelot
