#include "ui/window/workspace.h"

#include "ui/common/layouts.h"
#include "ui/forms/item_chooser.h"
#include "ui/pages/page.h"

#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace pricelot {
namespace {

constexpr const char* splitterKey = "window/splitter";
constexpr const char* pageKey = "window/page";

} // namespace

Workspace::Workspace(Document& document, QWidget* form, QWidget* answer)
    : item_(groupNamed(tr("Pages of the item"))), catalogue_(groupNamed(tr("Pages of the catalogue"))),
      shop_(new QPushButton(tr("‹ Shop"))), splitter_(new QSplitter), views_(new QStackedWidget) {
    splitter_->addWidget(form);
    splitter_->addWidget(panelOf(column({answer, {item_.pages, 1}})));
    splitter_->setChildrenCollapsible(false);
    splitter_->setStretchFactor(1, 1);
    views_->addWidget(splitter_);
    views_->addWidget(catalogue_.pages);

    auto* chooser = new ItemChooser(document);
    chooser->setMinimumWidth(12 * fontMetrics().averageCharWidth());
    chooser->setMaximumWidth(40 * fontMetrics().averageCharWidth());
    captions_ = {new QLabel(tr("Item")), new QLabel(tr("All items"))};
    QBoxLayout* strip =
        row({shop_, captions_.front(), {chooser, 100}, item_.tabs, Part::space(), captions_.back(), catalogue_.tabs});
    strip->setContentsMargins(8, 3, 8, 0);
    auto* rule = new QFrame;
    rule->setFrameShape(QFrame::HLine);
    rule->setForegroundRole(QPalette::Mid);
    rule->setFixedHeight(1);
    QBoxLayout* all = column({strip, rule, {views_, 1}});
    all->setSpacing(0);
    setContents(this, all);
    shop_->hide();
    connect(shop_, &QPushButton::clicked, this, &Workspace::shopRequested);
    connect(chooser, &QComboBox::activated, this, &Workspace::showItem);
}

Workspace::Group Workspace::groupNamed(const QString& name) {
    const Group group{named(new QTabBar, name), new QStackedWidget};
    group.tabs->setDrawBase(false);
    // A tab bar always has a current tab. This unseen one is it while the other group's page is on show.
    group.tabs->setTabVisible(group.tabs->addTab({}), false);
    connect(group.tabs, &QTabBar::currentChanged, this, [this, group](int tab) {
        if (tab > 0) {
            showPage(group.pages->widget(tab - 1));
        }
    });
    return group;
}

void Workspace::add(const Group& group, QWidget* page, const QString& title) {
    const QSignalBlocker quiet(group.tabs);
    page->setWindowTitle(title);
    group.pages->addWidget(page);
    group.tabs->addTab(title);
}

void Workspace::addItemPage(QWidget* page, const QString& title) { add(item_, page, title); }

void Workspace::addCataloguePage(Page* page, const QString& title) {
    add(catalogue_, page, title);
    connect(page, &Page::itemRequested, this, [this] {
        // Or else the focus would fall to the form's first field, and a stray key change it.
        item_.tabs->setFocus();
        showPage(item_.pages->widget(0));
    });
}

QWidgetList Workspace::pages() const {
    QWidgetList all;
    for (const Group& group : {item_, catalogue_}) {
        for (int place = 0; place < group.pages->count(); ++place) {
            all << group.pages->widget(place);
        }
    }
    return all;
}

void Workspace::showPage(QWidget* page) {
    for (const Group& group : {item_, catalogue_}) {
        const QSignalBlocker quiet(group.tabs);
        const int place = group.pages->indexOf(page);
        group.tabs->setCurrentIndex(place + 1);
        group.pages->setCurrentIndex(place);
    }
    views_->setCurrentIndex(static_cast<int>(catalogue_.pages->indexOf(page) >= 0));
}

void Workspace::showItem() { showPage(item_.pages->currentWidget()); }

bool Workspace::showsCatalogue() const { return views_->currentWidget() == catalogue_.pages; }

void Workspace::offerShop(bool isOffered) {
    // A small screen has no room for both.
    for (QWidget* caption : captions_) {
        caption->setVisible(!isOffered);
    }
    shop_->setVisible(isOffered);
}

void Workspace::restoreLayout() {
    const QSettings settings;
    if (!splitter_->restoreState(settings.value(splitterKey).toByteArray())) {
        splitter_->setSizes({1, window()->width()});
    }
    // The window opens on a single example, of which the catalogue's pages have little to say.
    showPage(item_.pages->widget(std::clamp(settings.value(pageKey).toInt(), 0, item_.pages->count() - 1)));
}

void Workspace::saveLayout() const {
    QSettings settings;
    settings.setValue(splitterKey, splitter_->saveState());
    settings.setValue(pageKey, item_.pages->currentIndex());
}

} // namespace pricelot
