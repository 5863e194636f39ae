#include "ui/shop/orders/order_document.h"

#include "core/shop/purchase_orders.h"
#include "core/shop/settings.h"
#include "core/table/files.h"
#include "core/table/sheet_output.h"
#include "ui/common/language.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/number_format.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>
#include <cmath>
#include <utility>

namespace pricelot {
namespace {

QString titleOf(const PurchaseOrder& order) {
    return order.number > 0 ? Text::tr("Purchase order %1").arg(order.number) : Text::tr("Purchase order");
}

QString partyOf(const std::string& name, const std::string& address) {
    return (qText(name) + '\n' + qText(address)).trimmed();
}

QString buyerOf(const ShopContents& shop) {
    return partyOf(shop.setting(Scope::Shop, "", nameSetting), shop.setting(Scope::Shop, "", addressSetting));
}

QString sellerOf(const PurchaseOrder& order, const ShopContents& shop) {
    return partyOf(order.supplier, shop.setting(Scope::Supplier, order.supplier, addressSetting));
}

QString datesOf(const PurchaseOrder& order) {
    return Text::tr("Ordered on %1, for delivery by %2.").arg(dateText(order.sentOn), dateText(order.due()));
}

/// A unit of a box may cost a fraction of a cent.
QString unitPriceOf(const PurchaseLine& line, const std::string& currency) {
    const double price = line.value / line.quantity;
    const bool isCents = std::abs(100 * price - std::round(100 * price)) < 1e-6;
    return isCents ? moneyText(price, currency) : QLocale().toString(price, 'f', 4);
}

QString htmlOf(const PurchaseOrder& order, const ShopContents& shop) {
    const auto escaped = [](const QString& text) { return text.toHtmlEscaped().replace('\n', "<br>"); };
    const auto tableRow = [&](const QStringList& texts, const QString& tag) {
        QString html = "<tr>";
        for (qsizetype i = 0; i < texts.size(); ++i) {
            html += '<' + tag + (i < 3 ? " align=left>" : " align=right style='white-space: nowrap'>") +
                    escaped(texts[i]) + "</" + tag + '>';
        }
        return html + "</tr>";
    };
    const auto party = [&](const QString& role, const QString& text) {
        return "<td width=50%>" + (text.isEmpty() ? "" : "<b>" + escaped(role) + "</b><br>" + escaped(text)) + "</td>";
    };
    QString html =
        "<h1>" + escaped(titleOf(order)) + "</h1><table width=100%><tr>" +
        party(Text::tr("To"), sellerOf(order, shop)) + party(Text::tr("From, and deliver to"), buyerOf(shop)) +
        "</tr></table><p>" + escaped(datesOf(order)) +
        "</p><table width=100% border=0.5 style='border-collapse: collapse; border-color: gray' cellpadding=4><thead>" +
        tableRow({Text::tr("Your code"), Text::tr("Our code"), Text::tr("Description"), Text::tr("Packs"),
                  Text::tr("Quantity"), Text::tr("Unit price"), Text::tr("Amount")},
                 "th") +
        "</thead>";
    for (const PurchaseLine& line : order.lines) {
        html += tableRow({lineText(line.supplierCode), lineText(line.item), lineText(line.description),
                          packsText(line.quantity, line.packSize), quantityText(line.quantity),
                          line.value > 0 ? unitPriceOf(line, order.currency) : "",
                          line.value > 0 ? moneyText(line.value, order.currency) : ""},
                         "td");
    }
    return html + "</table>" +
           (order.total() > 0
                ? "<p align=right><b>" +
                      escaped(Text::tr("Total before tax: %1").arg(moneyText(order.total(), order.currency))) +
                      "</b></p>"
                : "");
}

QString plainTextOf(const PurchaseOrder& order, const ShopContents& shop) {
    QStringList lines{titleOf(order), {}};
    if (const QString seller = sellerOf(order, shop); !seller.isEmpty()) {
        lines << Text::tr("To") + ": " + seller;
    }
    if (const QString buyer = buyerOf(shop); !buyer.isEmpty()) {
        lines << Text::tr("From, and deliver to") + ": " + buyer;
    }
    lines << datesOf(order) << QString();
    for (const PurchaseLine& line : order.lines) {
        const QString packs = packsText(line.quantity, line.packSize);
        QStringList parts{quantityText(line.quantity), packs.isEmpty() ? "" : '(' + packs + ')',
                          lineText(line.supplierCode.empty() ? line.item : line.supplierCode),
                          lineText(line.description)};
        if (line.value > 0) {
            parts
                << Text::tr("at %1: %2").arg(unitPriceOf(line, order.currency), moneyText(line.value, order.currency));
        }
        parts.removeAll("");
        lines << parts.join("  ");
    }
    if (order.total() > 0) {
        lines << QString() << Text::tr("Total before tax: %1").arg(moneyText(order.total(), order.currency));
    }
    return lines.join('\n') + '\n';
}

} // namespace

QString ordersText(std::span<const PurchaseOrder> orders, const ShopContents& shop) {
    QStringList texts;
    for (const PurchaseOrder& order : orders) {
        texts << plainTextOf(order, shop);
    }
    return texts.join("\n\n");
}

void printOrders(std::span<const PurchaseOrder> orders, const ShopContents& shop, QPagedPaintDevice& device) {
    // The page is laid out in points, whatever the device.
    QPainter painter(&device);
    const double scale = device.logicalDpiY() / 72.0;
    painter.scale(scale, scale);
    constexpr double footer = 20;
    const QSizeF body(device.width() / scale, device.height() / scale - footer);
    QFont font;
    font.setPixelSize(9);
    painter.setFont(font);
    bool isFirst = true;
    for (const PurchaseOrder& order : orders) {
        QTextDocument document;
        document.setDefaultFont(font);
        document.setHtml(htmlOf(order, shop));
        document.setPageSize(body);
        for (int page = 0; page < document.pageCount(); ++page) {
            if (!std::exchange(isFirst, false)) {
                device.newPage();
            }
            QAbstractTextDocumentLayout::PaintContext context;
            context.clip = {QPointF(0, page * body.height()), body};
            context.palette.setColor(QPalette::Text, Qt::black);
            painter.save();
            painter.translate(0, -context.clip.top());
            painter.setClipRect(context.clip);
            document.documentLayout()->draw(&painter, context);
            painter.restore();
            painter.drawText(QRectF(0, body.height(), body.width(), footer), Qt::AlignRight | Qt::AlignBottom,
                             Text::tr("%1, page %2 of %3").arg(titleOf(order)).arg(page + 1).arg(document.pageCount()));
        }
    }
}

bool namesPdf(const QString& path) { return path.endsWith(".pdf", Qt::CaseInsensitive); }

void writeOrderFile(std::span<const PurchaseOrder> orders, const ShopContents& shop, const QString& path,
                    CsvStyle style) {
    QByteArray bytes;
    if (namesPdf(path)) {
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter pdf(&buffer);
        pdf.setPageSize(QPageSize(QLocale::system().measurementSystem() == QLocale::ImperialUSSystem ? QPageSize::Letter
                                                                                                     : QPageSize::A4));
        pdf.setPageMargins({18, 18, 18, 14}, QPageLayout::Millimeter);
        printOrders(orders, shop, pdf);
    } else if (path.endsWith(".txt", Qt::CaseInsensitive)) {
        bytes = ordersText(orders, shop).toUtf8();
    } else {
        writeTable(path, tableOf(orders, shop), style);
        return;
    }
    writeFile(path, {bytes.data(), static_cast<std::size_t>(bytes.size())});
}

} // namespace pricelot
