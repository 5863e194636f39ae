#pragma once

#include "tests/ui/actions.h"
#include "ui/window/main_window.h"

#include <QDialog>
#include <QTemporaryDir>

#include <deque>

namespace pricelot::test {

/// Keeps settings and drafts out of the user's own folders. It must exist before the application does.
class PrivateHome {
public:
    PrivateHome();

private:
    QTemporaryDir folder_;
};

/// A real main window, used as a person would use it.
class Driver {
public:
    enum class Settings { Fresh, Kept };

    explicit Driver(Settings settings = Settings::Fresh);

    MainWindow& window() { return *window_; }
    Document& document() { return window_->document(); }
    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }

    template <typename Widget = QWidget> Widget* find(const QString& name) {
        return test::find<Widget>(*window_, name);
    }
    // These and `drag` wait for the answer, which may come a moment later.
    void click(const QString& name);
    void type(const QString& name, const QString& text);
    void choose(const QString& name, const QString& option);
    /// Searches the Add… list, and takes its first entry.
    void add(const QString& words);
    [[nodiscard]] bool shows(const QString& name) const;
    void waitForAnswer();
    QString text(const QString& name) { return textOf(*window_, name); }
    const Chart& chart(const QString& name) { return find<PlotView>(name)->chart(); }

    /// Drags a parameter's slider through these shares of its length. A negative share is where it started.
    void drag(Parameter parameter, const std::vector<double>& shares);
    void press(const QKeySequence& keys);
    /// Clicks through menus: {"File", "Save"}. Each name is the start of an entry's text.
    void menu(const QStringList& names);
    QAction* action(const QStringList& names);
    void openTab(const QString& name);
    /// Shows every page, and every tab within it, in whatever language, and calls `visit` with the tab's title.
    void forEachPage(const std::function<void(const QString&)>& visit);
    void open(const QString& path);
    /// Drops files on the window, and waits for what follows.
    void drop(const QStringList& paths);
    /// Clicks the entry of a list that starts so, and waits for what follows.
    void pick(const QString& list, const QString& entry);
    /// Chooses this in the Export dialog, and gives the path.
    void exportTo(const QString& what, const QString& path);
    /// Waits for all background work.
    void finishWork();

    // Dialogs block, so what to do in each is said beforehand, in order.
    void expectDialog(std::function<void(QDialog&)> act) { expected_.push_back(std::move(act)); }
    void expectFileDialog(const QString& path);
    void expectMessage(const QString& button);
    /// The text of the last message box, expected or not.
    [[nodiscard]] const QString& lastMessage() const { return lastMessage_; }
    [[nodiscard]] bool hasMetAllDialogs() const { return expected_.empty(); }

private:
    void meetDialog();

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
    std::deque<std::function<void(QDialog&)>> expected_;
    QString lastMessage_;
    QTimer watch_;
};

} // namespace pricelot::test

#define SKIP_WITHOUT_SVG()                                                                                             \
    if (QSysInfo::kernelType() == "winnt")                                                                             \
    QSKIP("the Windows build saves no SVG")
