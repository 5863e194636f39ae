#pragma once

#include "ui/document/exploration.h"
#include "ui/shop/shop_commands.h"
#include "ui/window/file_commands.h"

#include <QMainWindow>

class QStackedWidget;

namespace pricelot {

class ItemsPage;
class OrderPage;
class ShopView;
class Planning;
class SensitivityPage;
class Workspace;

/// The workbench and the shop, of which one is on show, with the menus and the notices.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Offers any work that a crash left behind, and then opens the file. Without a path, it opens the last one.
    void start(const QString& path);

    Document& document() { return document_; }
    ShopSession& shop() { return shop_; }

signals:
    void sideChanged();

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void showShop();
    void showWorkbench();
    [[nodiscard]] bool showsShop() const;
    void openInWorkbench(const std::vector<std::size_t>& rows);
    void takeDropped(const QStringList& paths);
    void print();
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
    FileCommands files_{this, document_};
    ShopSession shop_{this};
    ShopCommands shopCommands_{this, shop_};
    QAction* pin_;
    Planning* planning_;
    Workspace* workspace_;
    SensitivityPage* sensitivity_;
    ItemsPage* items_;
    OrderPage* order_;
    ShopView* shopView_ = nullptr; ///< From when it is first shown.
    QStackedWidget* sides_;
    QWidget* firstSteps_ = nullptr;
};

} // namespace pricelot
