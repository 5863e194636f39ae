#include "tests/ui/driver.h"

#include "ui/text/names.h"
#include "ui/window/workspace.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressDialog>
#include <QSettings>
#include <QSlider>
#include <QStyle>
#include <QTabBar>
#include <QTest>

namespace pricelot::test {
namespace {

QAction* entryOf(const QWidget& menu, const QString& name) {
    for (QAction* action : menu.actions()) {
        if (plain(action->text()).startsWith(name)) {
            return action;
        }
    }
    throw std::runtime_error("no menu entry starts with " + name.toStdString());
}

} // namespace

PrivateHome::PrivateHome() {
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, folder_.path().toLocal8Bit());
    }
#ifdef Q_OS_WIN
    // Here nothing moves the settings and the drafts but their name.
    QCoreApplication::setOrganizationName("pricelot-tests-" + QFileInfo(folder_.path()).fileName());
#else
    QCoreApplication::setOrganizationName("pricelot-tests");
#endif
    QLocale::setDefault(QLocale("en_US"));
}

Driver::Driver(Settings settings) {
    if (settings == Settings::Fresh) {
        QSettings().clear();
    }
    window_ = std::make_unique<MainWindow>();
    if (settings == Settings::Fresh) {
        window_->resize(1280, 690);
    }
    window_->show();
    activate(window_.get());
    settle();
    QObject::connect(&watch_, &QTimer::timeout, [this] { meetDialog(); });
    watch_.start(5);
}

void Driver::meetDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || qobject_cast<QProgressDialog*>(dialog) != nullptr) {
        return;
    }
    if (const auto* box = qobject_cast<QMessageBox*>(dialog)) {
        lastMessage_ = box->text();
    }
    try {
        if (expected_.empty()) {
            throw std::runtime_error("an unexpected dialog: " +
                                     (dialog->windowTitle() + ' ' + lastMessage_).toStdString());
        }
        const auto act = expected_.front();
        expected_.pop_front();
        act(*dialog);
    } catch (const std::runtime_error& error) {
        QTest::qFail(error.what(), __FILE__, __LINE__);
    }
    if (dialog->isVisible()) {
        dialog->reject();
    }
}

void Driver::expectFileDialog(const QString& path) {
    expectDialog([path](QDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        if (name == nullptr) {
            throw std::runtime_error("this is not a file dialog: " + dialog.windowTitle().toStdString());
        }
        // A file that the dialog has selected would win over the name.
        for (QAbstractItemView* view : dialog.findChildren<QAbstractItemView*>()) {
            view->clearSelection();
        }
        name->setText(path);
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
}

void Driver::expectMessage(const QString& button) {
    expectDialog([button](const QDialog& dialog) { test::click(dialog, button); });
}

void Driver::drag(Parameter parameter, const std::vector<double>& shares) {
    auto* slider = find<QSlider>(labelOf(parameter) + " slider");
    const int handle = slider->style()->pixelMetric(QStyle::PM_SliderLength, nullptr, slider);
    const auto pointAt = [&](double share) {
        return QPoint(handle / 2 + qRound(share * (slider->width() - handle)), slider->height() / 2);
    };
    const double start = slider->value() / static_cast<double>(slider->maximum());
    std::vector<QPoint> path{pointAt(start)};
    for (const double share : shares) {
        path.push_back(pointAt(share < 0 ? start : share));
    }
    dragAcross(slider, path);
    waitForAnswer();
}

void Driver::click(const QString& name) {
    test::click(*window_, name);
    waitForAnswer();
}

void Driver::type(const QString& name, const QString& text) {
    test::type(*window_, name, text);
    waitForAnswer();
}

void Driver::choose(const QString& name, const QString& option) {
    test::choose(*window_, name, option);
    waitForAnswer();
}

void Driver::add(const QString& words) {
    click("Add…");
    auto* search = find<QLineEdit>("Search what to add");
    QTest::keyClicks(search, words);
    QTest::keyClick(search, Qt::Key_Return);
    if (search->isVisible()) {
        QTest::keyClick(search, Qt::Key_Escape);
    }
    waitForAnswer();
}

bool Driver::shows(const QString& name) const {
    return findNamed(*window_, name, QWidget::staticMetaObject) != nullptr;
}

void Driver::waitForAnswer() {
    if (!QTest::qWaitFor([this] { return !document().isSolving(); }, 120'000)) {
        throw std::runtime_error("the answer does not come");
    }
    settle();
}

void Driver::press(const QKeySequence& keys) {
    activate(window_.get());
    QWidget* focus = QApplication::focusWidget();
    QTest::keySequence(focus != nullptr ? focus : window_.get(), keys);
    settle();
    // With no window manager, nothing else hands the focus back after a dialog.
    if (window_->isVisible()) {
        activate(window_.get());
    }
}

QAction* Driver::action(const QStringList& names) {
    QAction* entry = entryOf(*window_->menuBar(), names.front());
    for (const QString& name : names.mid(1)) {
        entry = entryOf(*entry->menu(), name);
    }
    return entry;
}

void Driver::menu(const QStringList& names) {
    activate(window_.get());
    QMenuBar* bar = window_->menuBar();
    QAction* entry = entryOf(*bar, names.front());
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(entry).center());
    for (const QString& name : names.mid(1)) {
        QMenu* list = entry->menu();
        entry = entryOf(*list, name);
        list->setActiveAction(entry);
        QTest::keyClick(list, entry->menu() != nullptr ? Qt::Key_Right : Qt::Key_Return);
    }
    settle();
}

void Driver::openTab(const QString& name) {
    for (QTabBar* bar : window_->findChildren<QTabBar*>()) {
        for (int tab = 0; tab < bar->count() && bar->isVisible(); ++tab) {
            if (bar->tabText(tab) == name) {
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
                settle();
                return;
            }
        }
    }
    throw std::runtime_error("there is no tab " + name.toStdString());
}

void Driver::forEachPage(const std::function<void(const QString&)>& visit) {
    for (const QWidget* page : window_->findChild<Workspace*>()->pages()) {
        for (const QString& title : QStringList{page->windowTitle()} + tabsWithin(*page)) {
            openTab(title);
            finishWork();
            visit(title);
        }
    }
}

void Driver::open(const QString& path) {
    expectFileDialog(path);
    press(QKeySequence::Open);
}

void Driver::drop(const QStringList& paths) {
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), &QUrl::fromLocalFile);
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window_.get(), &enter);
    QCoreApplication::sendEvent(window_.get(), &drop);
    finishWork();
}

void Driver::pick(const QString& list, const QString& entry) {
    const auto* widget = find<QListWidget>(list);
    const QList<QListWidgetItem*> found = widget->findItems(entry, Qt::MatchStartsWith);
    if (found.isEmpty()) {
        throw std::runtime_error("the list has no " + entry.toStdString());
    }
    QTest::mouseClick(widget->viewport(), Qt::LeftButton, {}, widget->visualItemRect(found.front()).center());
    finishWork();
}

void Driver::exportTo(const QString& what, const QString& path) {
    expectDialog([what](const QDialog& dialog) {
        test::click(dialog, what);
        test::click(dialog, "Export…");
    });
    expectFileDialog(path);
    menu({"File", "Export"});
}

void Driver::finishWork() {
    settle();
    if (!QTest::qWaitFor(
            [this] { return std::ranges::none_of(window_->findChildren<LatestJob*>(), &LatestJob::isBusy); },
            120'000)) {
        throw std::runtime_error("background work does not end");
    }
    settle();
}

} // namespace pricelot::test
