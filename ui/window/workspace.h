#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QPushButton;
class QSplitter;
class QStackedWidget;
class QTabBar;

namespace pricelot {

class Page;

/// The item chooser and the tabs, and the page below them. A page about one item stands beside its form and under its
/// answer. A page about the catalogue has the window to itself.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document& document, QWidget* form, QWidget* answer);

    /// The first of these is where a click on an item leads.
    void addItemPage(QWidget* page, const QString& title);
    void addCataloguePage(Page* page, const QString& title);

    /// In the order of their tabs. A page's `windowTitle` is its tab's.
    [[nodiscard]] QWidgetList pages() const;
    void showPage(QWidget* page);
    /// Shows the item's page that was last on show.
    void showItem();
    [[nodiscard]] bool showsCatalogue() const;

    void offerShop(bool isOffered);

    void restoreLayout();
    void saveLayout() const;

signals:
    void shopRequested();

private:
    struct Group {
        QTabBar* tabs;
        QStackedWidget* pages;
    };

    Group groupNamed(const QString& name);
    static void add(const Group& group, QWidget* page, const QString& title);

    Group item_;
    Group catalogue_;
    QPushButton* shop_;
    QList<QWidget*> captions_;
    QSplitter* splitter_;
    QStackedWidget* views_;
};

} // namespace pricelot
