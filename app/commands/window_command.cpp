#include "app/commands.h"
#include "app/console.h"
#include "ui/common/language.h"
#include "ui/common/prompts.h"
#include "ui/window/main_window.h"

#include <QApplication>

#include <cstdlib>
#include <utility>

namespace pricelot {
namespace {

QStringList displaySettings() {
    QStringList settings;
    for (const char* name : {"QT_QPA_PLATFORM", "WAYLAND_DISPLAY", "DISPLAY"}) {
        if (!qEnvironmentVariableIsEmpty(name)) {
            settings << QString(name) + '=' + qEnvironmentVariable(name);
        }
    }
    return settings;
}

std::string whyNoWindow() {
    if (displaySettings().isEmpty()) {
        return "there is no display for the window";
    }
    return "the window cannot open its display (" + displaySettings().join(", ").toStdString() + ")";
}

/// Where Qt finds no display it aborts, with advice to install the program again.
void reportWhileConnecting(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        tell(whyNoWindow() + "; the commands, such as pricelot solve, need none");
        std::_Exit(static_cast<int>(ExitCode::Failure));
    }
    // With no display named, Qt's complaints would add nothing.
    if (!displaySettings().isEmpty()) {
        tell("Qt", message.toStdString());
    }
}

/// A step that runs out of memory is given up, and the window stays, with its unsaved work.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        try {
            return QApplication::notify(receiver, event);
        } catch (const std::bad_alloc&) {
            if (!std::exchange(isTelling_, true)) {
                QMetaObject::invokeMethod(
                    this,
                    [this] {
                        showLackOfMemory(activeWindow());
                        isTelling_ = false;
                    },
                    Qt::QueuedConnection);
            }
            return true;
        }
    }

private:
    bool isTelling_ = false;
};

} // namespace

ExitCode runWindow(int& argc, char** argv, const QString& path) {
    const QtMessageHandler usualHandler = qInstallMessageHandler(reportWhileConnecting);
    const Application application(argc, argv);
    qInstallMessageHandler(usualHandler);
    QApplication::setOrganizationName("pricelot");
    QApplication::setApplicationName("pricelot");
    QApplication::setApplicationVersion(PRICELOT_VERSION);
    QApplication::setDesktopFileName("org.pricelot.Pricelot");
    useSystemLanguage();
    MainWindow window;
    window.show();
    QMetaObject::invokeMethod(
        &window, [&] { window.start(path); }, Qt::QueuedConnection);
    QApplication::exec();
    return ExitCode::AllAnswered;
}

} // namespace pricelot
