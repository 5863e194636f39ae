#pragma once

#include "ui/document/exploration.h"
#include "ui/window/file_commands.h"

#include <QMainWindow>

namespace pricelot {

class ItemsPage;
class Planning;
class SensitivityPage;
class Workspace;

/// The document with its menus, its notices and its pages.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Offers any work that a crash left behind, and then opens the sheet unless the path is empty or that work's.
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
    void fillExamplesMenu(QMenu* menu, QMenu* studies);
    void addHelpMenu();
    void askAndExport();

    Document document_;
    Exploration exploration_{document_};
    OpenHistory history_;
    FileCommands files_{this, document_, history_};
    QAction* pin_;
    Planning* planning_;
    Workspace* workspace_;
    SensitivityPage* sensitivity_;
    ItemsPage* items_;
};

} // namespace pricelot
