#include "ui/shop/shop_texts.h"

#include "ui/common/language.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QLocale>

#include <cmath>

namespace pricelot {

QString moneyText(double value, std::string_view currency) {
    const QString digits = QLocale().toString(std::abs(value), 'f', 2);
    const QString sign = value <= -0.005 ? "−" : "";
    const QString name = lineText(currency);
    return name.size() == 1 ? sign + name + digits : (sign + digits + ' ' + name).trimmed();
}

QString quantityText(double units) {
    const double shown = std::round(1000 * units) / 1000 + 0.0;
    return QLocale().toString(shown, 'f', shown == std::round(shown) ? 0 : QLocale::FloatingPointShortest);
}

QString packsText(double units, std::optional<double> packSize) {
    const double pack = packSize.value_or(1);
    return pack == 1 || units == 0 ? QString() : quantityText(units / pack) + " × " + quantityText(pack);
}

QString dayText(Day day, Day today) {
    if (day == today) {
        return Text::tr("today");
    }
    return std::chrono::abs(day - today).count() > 300 ? dateText(day) : QLocale().toString(qDate(day), "ddd d MMM");
}

QString spanText(double days) {
    if (days > 365) {
        return Text::tr("over a year");
    }
    return days < 21 ? Text::tr("%n day(s)", nullptr, static_cast<int>(days))
                     : Text::tr("%n week(s)", nullptr, static_cast<int>(std::lround(days / 7)));
}

QString supplierText(std::string_view name) { return name.empty() ? Text::tr("No supplier") : lineText(name); }

QString lineText(std::string_view text) { return qText(text).simplified(); }

QStringList sentencesOfClauses(const std::vector<std::string>& clauses) {
    QStringList sentences;
    for (const std::string& clause : clauses) {
        sentences << asSentence(qText(clause));
    }
    return sentences;
}

std::optional<double> typedQuantity(const QString& text) {
    const std::optional<double> quantity = parseTypedNumber(text.trimmed().toStdString(), localMark());
    return quantity >= 0 && quantity <= 1e12 ? quantity : std::nullopt;
}

} // namespace pricelot
