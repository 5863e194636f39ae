#pragma once

#include "ui/document/exploration.h"
#include "ui/window/file_commands.h"

#include <QMainWindow>

class QSplitter;
class QTabWidget;

namespace pricelot {

class ItemsPage;
class SensitivityPage;

/// The form on the left; the answer and the pages on the right.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Offers any work that a crash left behind, and then opens the sheet unless the path is empty.
    void start(const QString& path);

    Document& document() { return document_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void updateTitle();
    void restoreLayout();

    // These are in menus.cpp.
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addExamplesMenu();
    void addHelpMenu();

    Document document_;
    Exploration exploration_{document_};
    FileCommands files_{this, document_};
    QAction* pin_;
    QSplitter* splitter_;
    QTabWidget* pages_;
    SensitivityPage* sensitivity_;
    ItemsPage* items_;
};

} // namespace pricelot
