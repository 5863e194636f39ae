#include "ui/dialogs/sales_columns.h"

#include "core/sales/recognition.h"
#include "core/table/files.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/dialogs/file_preview.h"

#include <QComboBox>
#include <QDialog>
#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>

namespace pricelot {
namespace {

/// The choices follow "Automatic" in the order of the enumeration.
template <typename Enum> std::optional<Enum> choiceIn(const QComboBox& box) {
    if (box.currentIndex() == 0) {
        return std::nullopt;
    }
    return static_cast<Enum>(box.currentIndex() - 1);
}

} // namespace

SalesColumnsPanel::SalesColumnsPanel(const QString& path)
    : preview_(new FilePreview([path] { return openToRead(path); }, isSalesHeader, isDatedSales)),
      dateOrder_(named(new QComboBox, tr("Date order"))), gaps_(named(new QComboBox, tr("Gaps"))),
      discountKind_(named(new QComboBox, tr("Discount kind"))) {
    constexpr int perRow = 6;
    auto* grid = new QGridLayout;
    int place = 0;
    const auto add = [&](const QString& label, QComboBox* box) {
        grid->addLayout(column({new Label(label), box}), place / perRow, place % perRow);
        grid->setColumnStretch(place++ % perRow, 1);
        connect(box, &QComboBox::activated, this, &SalesColumnsPanel::changed);
    };
    for (const SalesFieldInfo& field : salesFields()) {
        const QString label = asSentence(coreText(field.label)).chopped(1);
        QComboBox* box = columns_[field.id] = named(new QComboBox, tr("%1 column").arg(label));
        connect(box, &QComboBox::activated, this, [this, id = field.id] { chosen_.insert(id); });
        add(field.required ? tr("%1 (or the revenue)").arg(label) : label, box);
    }
    dateOrder_->addItems({tr("Automatic"), tr("Day first: 3 April 2005"), tr("Month first: March 4, 2005"),
                          tr("Year first: 5 April 2003")});
    gaps_->addItems({tr("Automatic"), tr("None was sold"), tr("Missing data")});
    discountKind_->addItems(
        {tr("Automatic"), tr("Percent: 20"), tr("Share: 0.2"), tr("Money off the line"), tr("Money off each unit")});
    add(tr("03/04/05 means"), dateOrder_);
    add(tr("A period without a row means"), gaps_);
    add(tr("The discount is in"), discountKind_);
    setContents(this, column({grid, {preview_, 1}}), 8);

    const auto startAfresh = [this] {
        chosen_.clear();
        showColumns(guessSalesColumns(preview_->header()));
    };
    connect(preview_, &FilePreview::headerChanged, this, startAfresh);
    connect(preview_, &FilePreview::optionsChanged, this, &SalesColumnsPanel::changed);
    startAfresh();
}

void SalesColumnsPanel::showColumns(SalesColumns columns) {
    for (const auto& [field, box] : columns_) {
        if (!chosen_.contains(field)) {
            fillWithHeaders(*box, preview_->header(), columns[field]);
        }
    }
}

SalesOptions SalesColumnsPanel::options() const {
    SalesOptions chosen{.file = preview_->options(),
                        .dateOrder = choiceIn<DateOrder>(*dateOrder_),
                        .gaps = choiceIn<Gaps>(*gaps_),
                        .discountKind = choiceIn<DiscountKind>(*discountKind_)};
    for (const SalesField field : chosen_) {
        chosen.columns[field] = chosenHeader(*columns_.at(field));
    }
    return chosen;
}

std::optional<SalesOptions> askHowToRead(QWidget* parent, const QString& path, const QString& doubt) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("How to read %1").arg(QFileInfo(path).fileName()));
    auto* panel = new SalesColumnsPanel(path);
    QBoxLayout* foot = row({{named((new Label(doubt, Ink::Loss))->wrapped(3), Text::tr("Reading")), 1}});
    setContents(&dialog, column({{panel, 1}, foot}), 10);
    foot->addWidget(dialogButtons(dialog, new QPushButton(Text::tr("Read it"))));
    dialog.resize(1180, 560);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return panel->options();
}

} // namespace pricelot
