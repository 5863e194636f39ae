#include "core/sales/detail/columns/headers.h"

#include "core/table/detail/glossary.h"
#include "core/table/detail/text.h"

#include <QStringList>

#include <array>

namespace pricelot::detail {
namespace {

struct UsualNames {
    std::vector<std::string_view> ranks;
    std::string_view never{};
};

const UsualNames& usualNames(SalesField field) {
    using enum SalesField;
    // NOLINTBEGIN(bugprone-suspicious-missing-comma): a long list of terms runs over two lines.
    static const std::map<SalesField, UsualNames> names{
        {Price,
         {{"=price =unitprice =sellingprice =saleprice =salesprice =retailprice =averageprice =avgprice",
           "unit+price each+price", "*price *preis prezzo *prijs preço",
           "=rate =unitrate =each =asp =unitamount =unitvalue"},
          "*compare cost purchase buy buying *einkauf wholesale *competitor shipping point name id code type group "
          "level change index elasticity currency pricelist"}},
        {Units,
         {{"=units =unitssold =quantity =qty =quantitysold =qtysold =sold =salesunits =unitsales =volume =totalvolume "
           "=demand",
           "sold+units sold+quantity sold+qty sold+items net+quantity net+qty net+units",
           "*units *quantity *qty *volume *menge quantità quantidade",
           "=count =itemcount =items pieces pcs sold =move *stückzahl aantal =unit"},
          "*price cost stock hand inventory closing ending *return *refund *cancel free measure uom *discount value "
          "revenue money "
          "percent pack min max reorder forecast budget"}},
        {Item,
         {{"=item", "=sku", "=itemid =itemcode =productid =productcode =stockcode =upc =ean",
           "=product =itemname =productname =article",
           "sku item items lineitem product products article material barcode upc ean gtin plu asin isbn part *artikel "
           "produit produkt producto artículo articolo",
           "=name", "description desc title", "brand", "retailer"},
          "*price cost quantity qty units count sold total amount sales revenue *discount tax date status type "
          "category group class family department weight unit requires"}},
        {Date,
         {{"=date",
           "date+order date+sale date+sales date+sold date+transaction date+invoice date+billing created sold+on "
           "sold+at ordered placed",
           "date *orderdate *saledate *invoicedate *datum fecha timestamp datetime",
           "week wk *yearweek *isoweek *weekno *weeknum *weekend+*ing *weekstart kw woche semaine semana",
           "=day =period =tag =jour =fortnight", "month *yearmonth monat mois mes", "quarter qtr quartal",
           "time period day paid *date"},
          "*ship *deliver due *cancel *refund birth *update *modif *expir last first launch of+day weekday per "
          "*fulfil lead"}},
        {Cost, {{"=unitcost", "=cost =costprice =purchaseprice =costperunit =wholesaleprice =costperitem"}}},
        {Delivered, {{"=delivered =delivery =deliveries =received"}}},
        {OutOfStock,
         {{"=outofstock =stockout =oos =soldout =instock",
           "*outofstock *stockout oos *soldout days+*instock days+available days+unavailable"}}},
        {Revenue,
         {{"net+sales net+revenue net+amount net+value net+total *netsales *nettoumsatz *nettowert",
           "*revenue turnover takings *umsatz line+total *linetotal line+amount sales+value sales+amount sales+money "
           "*price *preis *subtotal extended",
           "gross", "sales amount total value =net summe"},
          "=tax =vat tax+amount tax+total sales+tax vat+amount *shipping *discount cost profit margin fee fees tip "
          "*refund *return balance unit id number no units qty quantity volume count stock forecast budget weight"}},
        {Discount,
         {{"*discount disc *rabatt remise descuento sconto korting markdown percent+off"},
          "code name type reason id *price sales revenue after before"}},
        {Promotion,
         {{"*promo *aktion", "deal offer campaign =onsale =special",
           "display disp feature featured feat advert advertised =ad flyer leaflet"},
          "*price cost spend amount units qty quantity sales date name+display *discount"}},
        {Status,
         {{"*status *cancel void voided *storn =state order+state =type transaction+type document+type event+type"},
          "qty quantity units amount reason stock marital"}},
        {ClosingStock,
         {{"closing+stock closing+inventory closing+balance closing+qty closing+quantity ending+stock ending+inventory "
           "ending+quantity "
           "ending+units end+stock end+inventory end+hand *closingstock *endbestand *schlussbestand stock+final "
           "inventario+final"},
          "value cost money date days"}},
        {Category,
         {{"=category =productcategory =itemcategory",
           "category department dept =family product+type product+group item+group *warengruppe"},
          "id code tax customer price discount payment sales"}},
        {Measure,
         {{"uom uofm =um =unit =units unit+measure units+measure =measure =salesunit =baseunit =unitname "
           "*einheit =unité =unidad"}}},
    };
    // NOLINTEND(bugprone-suspicious-missing-comma)
    return names.at(field);
}

bool namesLineTotal(const Keywords& header) {
    return header.has("total subtotal extended ext sum =lineprice *totalprice *gesamt") &&
           !header.has("unit each per average avg");
}

/// Calls `test` on the parts between separators, until it gives `decisive`.
template <typename Test> bool anyPartGives(bool decisive, std::string_view text, char separator, Test test) {
    while (!text.empty()) {
        const std::string_view part = text.substr(0, text.find(separator));
        if (test(part) == decisive) {
            return true;
        }
        text.remove_prefix(std::min(text.size(), part.size() + 1));
    }
    return false;
}

} // namespace

Keywords::Keywords(std::string_view text) {
    QString spaced;
    QChar last;
    for (const QChar each : QString::fromStdString(inEnglish(text)).normalized(QString::NormalizationForm_KC)) {
        if (each == u'%') {
            spaced += " percent ";
        } else if (each.category() == QChar::Symbol_Currency) {
            spaced += " money ";
        } else if (each.isLetterOrNumber()) {
            if (last.isLower() && each.isUpper()) {
                spaced += ' ';
            }
            spaced += each;
        } else if (each.category() != QChar::Other_Format) {
            spaced += ' ';
        }
        last = each;
    }
    for (const QString& word : spaced.toCaseFolded().split(' ', Qt::SkipEmptyParts)) {
        joined_ += words_.emplace_back(word.toStdString());
    }
}

bool Keywords::fits(std::string_view term) const {
    if (term.starts_with('=')) {
        return joined_ == term.substr(1);
    }
    if (term.starts_with('*')) {
        return joined_.find(term.substr(1)) != std::string::npos;
    }
    return std::ranges::find(words_, term) != words_.end();
}

bool Keywords::has(std::string_view terms) const {
    return anyPartGives(true, terms, ' ', [&](std::string_view term) {
        return !anyPartGives(false, term, '+', [&](std::string_view part) { return fits(part); });
    });
}

std::optional<int> rankOf(const Keywords& header, SalesField field) {
    const UsualNames& names = usualNames(field);
    const auto rank = std::ranges::find_if(names.ranks, [&](std::string_view terms) { return header.has(terms); });
    if (rank == names.ranks.end() || header.has(names.never)) {
        return std::nullopt;
    }
    if (field == SalesField::Price && namesLineTotal(header)) {
        return std::nullopt;
    }
    if (field == SalesField::Revenue && header.has("*price *preis") && !namesLineTotal(header)) {
        return std::nullopt;
    }
    return static_cast<int>(rank - names.ranks.begin());
}

bool namesAnOrder(const Keywords& header) {
    const bool isDocument = header.has("*order *invoice *receipt *transaction ticket bill basket document *beleg");
    return header.has("=order =invoice =receipt =transaction =ticket =num =orderid =orderno =invoiceno "
                      "document+billing document+sales") ||
           (isDocument && header.has("id no nr num number reference ref *nummer") && !header.has("line lines of"));
}

std::optional<DateUnit> unitNamedBy(const Keywords& header) {
    if (header.has("*week wk kw woche semaine semana")) {
        return DateUnit::Week;
    }
    if (header.has("*month monat mois mes")) {
        return DateUnit::Month;
    }
    if (header.has("quarter qtr quartal")) {
        return DateUnit::Quarter;
    }
    if (header.has("day tag jour")) {
        return DateUnit::Day;
    }
    return std::nullopt;
}

std::string_view dateInHeader(std::string_view header) {
    header = trimmed(header);
    for (const std::string_view word : {"sum of", "units", "quantity", "qty", "sales", "sold", "w/c", "w/e", "week of",
                                        "week ending", "week commencing", "week starting"}) {
        const auto is = [&](std::string_view part) {
            return qstrnicmp(part.data(), std::ssize(part), word.data(), std::ssize(word)) == 0;
        };
        if (header.size() > word.size() && is(header.substr(0, word.size()))) {
            header = trimmed(header.substr(word.size()));
        } else if (header.size() > word.size() && is(header.substr(header.size() - word.size()))) {
            header = trimmed(header.substr(0, header.size() - word.size()));
        }
    }
    return header;
}

} // namespace pricelot::detail
