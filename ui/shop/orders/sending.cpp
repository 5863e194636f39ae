#include "ui/shop/orders/sending.h"

#include "core/shop/settings.h"
#include "core/table/sheet_error.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/shop/orders/order_document.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/number_format.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>

namespace pricelot {
namespace {

constexpr const char* formKey = "shop/orderForm";

struct Sending {
    std::optional<FileType> file{}; ///< Empty for the clipboard.
    std::vector<Setting> details{};
};

/// `shop` takes on the details that are typed.
std::optional<Sending> askHowToSend(QWidget* parent, std::span<const PurchaseOrder> orders, ShopContents& shop,
                                    bool isKept) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Order to %1").arg(supplierText(orders.front().supplier)));
    auto* preview = named(new QPlainTextEdit, Text::tr("The order"));
    preview->setReadOnly(true);
    auto* form = new QFormLayout;
    Sending sending;
    const auto addDetail = [&](const QString& label, const Setting& key) {
        auto* field =
            named(new QLineEdit(qText(shop.setting(key.scope, key.owner, key.name)).replace('\n', ", ")), label);
        form->addRow(label, field);
        QObject::connect(field, &QLineEdit::textEdited, &dialog, [&, key](const QString& text) {
            for (std::vector<Setting>* settings : {&shop.settings, &sending.details}) {
                std::erase_if(*settings, [&](const Setting& each) {
                    return each.scope == key.scope && each.owner == key.owner && each.name == key.name;
                });
                settings->push_back({key.scope, key.owner, key.name, text.trimmed().toStdString()});
            }
            preview->setPlainText(ordersText(orders, shop));
        });
    };
    addDetail(Text::tr("Your shop's name"), {Scope::Shop, "", std::string(nameSetting)});
    addDetail(Text::tr("Deliver to"), {Scope::Shop, "", std::string(addressSetting)});
    if (!orders.front().supplier.empty()) {
        addDetail(Text::tr("Supplier's address"),
                  {Scope::Supplier, orders.front().supplier, std::string(addressSetting)});
    }
    const std::array<FileType, 3> types{
        {{Text::tr("PDF document"), "pdf"}, {Text::tr("Excel workbook"), "xlsx"}, {Text::tr("CSV sheet"), "csv"}}};
    auto* kind = named(new QComboBox, Text::tr("Make it as"));
    std::ranges::for_each(types, [&](const FileType& type) { kind->addItem(type.description); });
    kind->addItem(Text::tr("Text to paste into an email"));
    kind->setCurrentIndex(std::clamp(QSettings().value(formKey).toInt(), 0, kind->count() - 1));
    form->addRow(kind->accessibleName(), kind);
    preview->setPlainText(ordersText(orders, shop));
    auto* note =
        (new Label(isKept ? Text::tr("It gets a number and counts as on order. Pricelot sends no mail: you pass it on.")
                          : QString(),
                   Ink::Muted))
            ->wrapped(2);
    setContents(&dialog,
                column({{preview, 1}, form, note, dialogButtons(dialog, new QPushButton(Text::tr("Make the order")))}),
                10);
    dialog.resize(620, 500);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    QSettings().setValue(formKey, kind->currentIndex());
    if (kind->currentIndex() < std::ssize(types)) {
        sending.file = types.at(static_cast<std::size_t>(kind->currentIndex()));
    }
    return sending;
}

} // namespace

void sendOrders(QWidget* parent, ShopSession& session, std::vector<PurchaseOrder> orders) {
    if (orders.empty()) {
        return;
    }
    const Day today = session.week()->stock.today();
    const bool isNew = session.hasFile() && orders.front().number == 0;
    ShopContents shop{.settings = session.week()->contents.settings};
    std::int64_t number = orders.front().number;
    for (const PurchaseOrder& earlier :
         isNew ? std::span(session.week()->contents.orders) : std::span<const PurchaseOrder>()) {
        number = std::max(number, earlier.number);
    }
    const std::optional<Sending> sending = askHowToSend(parent, orders, shop, isNew);
    if (!sending) {
        return;
    }
    const QString name = QStringList{Text::tr("order", "a file's name"),
                                     session.hasFile() ? QString::number(number + static_cast<int>(isNew)) : "",
                                     qText(orders.front().supplier)}
                             .join(' ');
    const std::optional<QString> path =
        sending->file ? askSavePath(parent, Text::tr("Save the order"), name, *sending->file) : QString();
    if (!path) {
        return;
    }
    QString text;
    const auto deliver = [&, style = localCsvStyle()](std::span<const PurchaseOrder> numbered) {
        text = ordersText(numbered, shop);
        if (sending->file) {
            writeOrderFile(numbered, shop, *path, style);
        }
    };
    bool isDone = false;
    if (session.hasFile()) {
        isDone = session.change([&](Shop& file) {
            if (!sending->details.empty()) {
                file.set(sending->details, today);
            }
            if (isNew) {
                file.send(orders, deliver);
            } else {
                deliver(orders);
            }
        });
    } else {
        try {
            deliver(orders);
            isDone = true;
        } catch (const WriteError& error) {
            showError(parent, Text::tr("Nothing was exported."), error.what());
        }
    }
    if (isDone && !sending->file) {
        QApplication::clipboard()->setText(text);
    }
}
} // namespace pricelot
