#include "ui/window/main_window.h"

#include "core/sheet/files.h"
#include "ui/common/layouts.h"
#include "ui/document/examples.h"
#include "ui/forms/fields.h"
#include "ui/forms/parameter_form.h"
#include "ui/pages/answer_panel.h"
#include "ui/pages/items_page.h"
#include "ui/pages/method_page.h"
#include "ui/pages/order_page.h"
#include "ui/pages/overview_page.h"
#include "ui/pages/profit_page.h"
#include "ui/pages/sensitivity/sensitivity_page.h"
#include "ui/pages/simulate_page.h"
#include "ui/window/notice_bar.h"

#include <QAction>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>

namespace pricelot {
namespace {

constexpr const char* geometryKey = "window/geometry";
constexpr const char* splitterKey = "window/splitter";
constexpr const char* pageKey = "window/page";

QString droppedFile(const QMimeData& data) {
    if (data.urls().size() != 1 || !data.urls().constFirst().isLocalFile()) {
        return {};
    }
    // QUrl::toLocalFile would spoil a name that is not UTF-8.
    return pathFromBytes(QByteArray::fromPercentEncoding(data.urls().constFirst().path(QUrl::FullyEncoded).toLatin1()));
}

} // namespace

MainWindow::MainWindow()
    : document_(startingItem()), pin_(new QAction(tr("&Pin"), this)), splitter_(new QSplitter),
      pages_(named(new QTabWidget, tr("Pages"))), sensitivity_(new SensitivityPage(document_, exploration_)),
      items_(new ItemsPage(document_, exploration_)) {
    pages_->addTab(new OverviewPage(document_, exploration_), tr("Overview"));
    pages_->addTab(new ProfitPage(document_, exploration_), tr("Profit"));
    pages_->addTab(sensitivity_, tr("Sensitivity"));
    pages_->addTab(new SimulatePage(document_, exploration_), tr("Simulate"));
    pages_->addTab(new MethodPage(document_, exploration_), tr("Method"));
    pages_->addTab(items_, tr("Items"));
    pages_->addTab(new OrderPage(document_, exploration_), tr("Order today"));
    splitter_->addWidget(new ParameterForm(document_));
    splitter_->addWidget(panelOf(column({new AnswerPanel(document_, exploration_, pin_), {pages_, 1}}), 3));
    splitter_->setChildrenCollapsible(false);
    splitter_->setStretchFactor(1, 1);
    auto* notices = new NoticeBar;
    QBoxLayout* all = column({notices, {splitter_, 1}});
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
    connect(&files_, &FileCommands::itemsArrived, this, [this] { pages_->setCurrentWidget(items_); });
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
    if (!path.isEmpty() && !document_.isModified()) {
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
    if (!splitter_->restoreState(settings.value(splitterKey).toByteArray())) {
        splitter_->setSizes({1, width()});
    }
    pages_->setCurrentIndex(settings.value(pageKey).toInt());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    TextField::commitFocused();
    event->setAccepted(files_.mayDiscard());
    if (event->isAccepted()) {
        QSettings settings;
        settings.setValue(geometryKey, saveGeometry());
        settings.setValue(splitterKey, splitter_->saveState());
        settings.setValue(pageKey, pages_->currentIndex());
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
