#include "ui/forms/item_chooser.h"

#include "ui/text/clauses.h"

#include <QListView>

namespace pricelot {
namespace {

class ItemNames : public QAbstractListModel {
public:
    ItemNames(const Document& document, QObject* parent)
        : QAbstractListModel(parent), document_(document), count_(document.size()) {
        connect(&document, &Document::reshaped, this, [this] {
            beginResetModel();
            count_ = document_.size();
            endResetModel();
        });
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(count_);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto row = static_cast<std::size_t>(index.row());
        if (role == Qt::DisplayRole && row < document_.size()) {
            return document_.text(row, {Role::Name}).simplified();
        }
        return QVariant();
    }

private:
    const Document& document_;
    std::size_t count_;
};

} // namespace

ItemChooser::ItemChooser(Document& document) {
    setAccessibleName(tr("Item"));
    // Nothing may measure every name: there can be a million.
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMaxVisibleItems(20);
    static_cast<QListView*>(view())->setUniformItemSizes(true);
    setModel(new ItemNames(document, this));
    const auto follow = [this, &document] {
        setCurrentIndex(static_cast<int>(document.currentRow()));
        if (const QString tip = plainTip(document.currentName()); tip != toolTip()) {
            setToolTip(tip);
            update();
        }
    };
    connect(&document, &Document::reshaped, this, follow);
    connect(&document, &Document::currentChanged, this, follow);
    connect(this, &QComboBox::activated, &document,
            [&document](int index) { document.setCurrentRow(static_cast<std::size_t>(index)); });
    follow();
}

} // namespace pricelot
