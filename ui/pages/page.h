#pragma once

#include "ui/document/exploration.h"

#include <QTimer>
#include <QWidget>

namespace pricelot {

class Veil;

/// A view of the current item or the catalogue. It does no work while hidden, and draws once for changes that come
/// together.
/// When the item has nothing to show, the page is disabled under a veil that says why.
class Page : public QWidget {
    Q_OBJECT

public:
    /// What the current item must have for the page to be drawn.
    enum class Need { Nothing, ValidInputs, Policy };

    Page(Document& document, Exploration& exploration, Need need);

    /// How often the page has been drawn.
    [[nodiscard]] int refreshCount() const { return refreshCount_; }

signals:
    void itemRequested();

protected:
    virtual void refresh() = 0;
    /// Called before `refresh` when another item has become current.
    virtual void startOver();
    /// Called when the page can no longer be seen, or its item no longer be drawn.
    virtual void stopWork() {}

    /// Rough while the hand moves an item whose pictures are slow to make. A fine refresh follows once it rests.
    Detail chooseDetail();

    void setBody(QLayout* layout);
    void scheduleRefresh();
    /// Leaves a page of the catalogue for this item's own pages.
    void goToItem(std::size_t row);

    [[nodiscard]] Document& document() const { return document_; }
    [[nodiscard]] Exploration& exploration() const { return exploration_; }

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool event(QEvent* event) override;

private:
    void refreshIfDue();

    Document& document_;
    Exploration& exploration_;
    Need need_;
    QWidget* body_;
    Veil* veil_;
    Item lastItem_;
    QTimer rest_;
    bool hasRested_ = false;
    bool isDue_ = true;
    bool showsOtherItem_ = true;
    int refreshCount_ = 0;
};

} // namespace pricelot
