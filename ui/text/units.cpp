#include "ui/text/units.h"

#include "core/items/typed_input.h"
#include "core/model/demand.h"
#include "core/model/phrase.h"
#include "core/model/uncertainty.h"
#include "core/model/wording.h"
#include "ui/common/language.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

#include <QLocale>

namespace pricelot {
namespace {

bool isMoney(Dimension dimension) {
    return dimension == Dimension::Money || dimension == Dimension::Price || dimension == Dimension::MoneyRate;
}

/// A price step, a pack or a typed value, which is shown with all its digits.
bool isShort(double value) {
    return roundToDigits(value, 5) == value ||
           (roundToDigits(value, 8) == value && std::round(100 * value) / 100 == value);
}

bool showsCents(double value, Dimension dimension) {
    const double size = std::abs(value);
    const bool needsRounding =
        size >= 1 && (!isShort(size) || std::round(1000 * size) / 1000 != size || dimension == Dimension::MoneyRate);
    return isMoney(dimension) && size < 1e6 && (needsRounding || size == std::round(100 * size) / 100);
}

int digitsFor(double value, Dimension dimension) {
    if (isShort(value)) {
        return 8;
    }
    if (dimension == Dimension::Time || dimension == Dimension::MoneyRate) {
        return 3;
    }
    return 4;
}

/// The time units that have a plural, and a name in other languages. Any other is shown as it was typed.
constexpr std::array knownTimes{
    QT_TRANSLATE_N_NOOP("pricelot::Text", "period(s)"), QT_TRANSLATE_N_NOOP("pricelot::Text", "minute(s)"),
    QT_TRANSLATE_N_NOOP("pricelot::Text", "hour(s)"),   QT_TRANSLATE_N_NOOP("pricelot::Text", "shift(s)"),
    QT_TRANSLATE_N_NOOP("pricelot::Text", "day(s)"),    QT_TRANSLATE_N_NOOP("pricelot::Text", "week(s)"),
    QT_TRANSLATE_N_NOOP("pricelot::Text", "month(s)"),  QT_TRANSLATE_N_NOOP("pricelot::Text", "quarter(s)"),
    QT_TRANSLATE_N_NOOP("pricelot::Text", "season(s)"), QT_TRANSLATE_N_NOOP("pricelot::Text", "year(s)")};

/// Null for a word that is not among them.
const char* knownTime(const QString& time) {
    if (time.isEmpty()) {
        return knownTimes.front();
    }
    const QString stem = time.endsWith('s') ? time.chopped(1) : time;
    const auto wordOf = [](const char* forms) { return QLatin1StringView(forms).chopped(3); };
    for (const char* forms : knownTimes) {
        if (stem.compare(wordOf(forms), Qt::CaseInsensitive) == 0) {
            return forms;
        }
    }
    // "wk" and "semana" are weeks too.
    if (const std::optional<double> days = daysInTimeUnit(time.toStdString())) {
        for (const char* forms : knownTimes) {
            if (daysInTimeUnit({forms, static_cast<std::size_t>(wordOf(forms).size())}) == days) {
                return forms;
            }
        }
    }
    return nullptr;
}

/// The word that follows this many of a time unit. A fraction takes the form of two.
QString timeWord(const QString& time, double count) {
    const char* forms = knownTime(time);
    if (forms == nullptr) {
        return time;
    }
    const bool isWhole = count >= 0 && count < 1e9 && count == std::round(count);
    return Text::tr(forms, nullptr, isWhole ? static_cast<int>(count) : 2);
}

QString singular(const QString& time) { return timeWord(time, 1); }

/// In the longest of months, days and hours that gives a number one can picture.
QString spanOfDays(double days) {
    constexpr double mostDays = 100;
    const char* unit = "day";
    if (days > mostDays) {
        unit = "month";
    } else if (days < 1) {
        unit = "hour";
    }
    if (days * 24 < 0.1) {
        return Text::tr("a few minutes or less");
    }
    const double count = roundedForDisplay(days / daysInTimeUnit(unit).value(), 2);
    return numberText(count) + ' ' + timeWord(unit, count);
}

} // namespace

QString Units::of(Dimension dimension) const {
    switch (dimension) {
    case Dimension::Money:
    case Dimension::Price:
        return currency;
    case Dimension::Goods:
    case Dimension::GoodsDeviation:
        return Text::tr("units");
    case Dimension::Time:
        return timeWord(time, 2);
    case Dimension::GoodsRate:
        return Text::tr("units/%1").arg(singular(time));
    case Dimension::GoodsRatePerPrice:
        return of(Dimension::GoodsRate) + (currency.isEmpty() ? "" : "/" + currency);
    case Dimension::MoneyRate:
        return currency.isEmpty() ? of(Dimension::ShareRate) : currency + "/" + singular(time);
    case Dimension::PriceRate:
        if (currency.isEmpty()) {
            return Text::tr("per unit/%1").arg(singular(time));
        }
        return Text::tr("%1/unit/%2").arg(currency, singular(time));
    case Dimension::ShareRate:
        return Text::tr("per %1").arg(singular(time));
    case Dimension::Emissions:
        return Text::tr("kg CO₂e");
    case Dimension::EmissionsRate:
        return Text::tr("kg CO₂e/%1").arg(singular(time));
    case Dimension::EmissionsPerUnit:
        return Text::tr("kg CO₂e/unit");
    case Dimension::EmissionsPerUnitRate:
        return Text::tr("kg/unit/%1").arg(singular(time));
    case Dimension::EmissionsPrice:
        return currency.isEmpty() ? Text::tr("per kg") : Text::tr("%1/kg", "a currency").arg(currency);
    case Dimension::Pure:
    case Dimension::Share:
        break;
    }
    return {};
}

QString Units::title(const QString& label, Dimension dimension) const {
    if (of(dimension).isEmpty()) {
        return label;
    }
    return label + " (" + of(dimension) + ")";
}

QString Units::title(Parameter parameter) const { return title(labelOf(parameter), describe(parameter).dimension); }

QString Units::title(Result result) const { return title(labelOf(result), describe(result).dimension); }

bool Units::countsWholeUnits(const Item& item) { return usesTodaysSales(item) || isRandom(item); }

Units Units::ofRow(const Layout& layout, const Entry& entry) {
    const auto text = [&](Role role) { return qText(layout.text(entry.cells, {role})).simplified(); };
    return {text(Role::Currency), text(Role::TimeUnit), countsWholeUnits(entry.item)};
}

double Units::roundedGoods(double value) const {
    // Half a unit of a small order is too much to hide, and a short number is a pack's or a rule's.
    if (countsWhole && !isShort(value)) {
        return roundedForDisplay(value, 2);
    }
    return rounded(value, Dimension::Goods);
}

double Units::roundedRate(double value) const {
    if ((countsWhole || !currency.isEmpty()) && std::abs(value) >= 0.1) {
        return std::round(100 * value) / 100;
    }
    return value;
}

QString Units::goods(double value) const { return figure(roundedGoods(value), Dimension::Goods); }

bool Units::shortens(double length) const {
    return length > 0 && length < 1 && !time.isEmpty() && daysInTimeUnit(time.toStdString()) >= 1;
}

std::optional<double> Units::periodsInYear() const {
    if (const std::optional<double> days = daysInTimeUnit(time.toStdString())) {
        return daysInTimeUnit("year").value() / *days;
    }
    return std::nullopt;
}

QString Units::amount(double value, Dimension dimension) const {
    if (Amount{value, dimension}.isTrifle()) {
        return Text::tr("under %1", "a sum of money").arg(amount(Amount::smallest, dimension));
    }
    if (dimension == Dimension::Time && value == 0) {
        return Text::tr("no time");
    }
    if (dimension == Dimension::Time && value > 0 && value < 1e-3 && !shortens(value)) {
        return Text::tr("under %1", "a length of time").arg(amount(1e-3, dimension));
    }
    if (dimension == Dimension::Time && shortens(value)) {
        return spanOfDays(value * daysInTimeUnit(time.toStdString()).value());
    }
    if (dimension == Dimension::Time) {
        const double count = std::isfinite(value) ? roundedForDisplay(value, 3) : value;
        return numberText(count) + ' ' + timeWord(time, count);
    }
    if (isShare(dimension)) {
        return numberText(100 * value, 4) + (dimension == Dimension::Share ? "%" : "%/" + singular(time));
    }
    QString text = dimension == Dimension::Goods ? goods(value) : figure(value, dimension);
    if (dimension == Dimension::MoneyRate) {
        text = figure(roundedRate(value), dimension);
    }
    if (!isMoney(dimension)) {
        return (text + ' ' + of(dimension)).trimmed();
    }
    if (currency.size() == 1 && localMark() == DecimalMark::Point) {
        text.insert(value < 0 ? 1 : 0, currency);
    } else if (!currency.isEmpty()) {
        text += QChar::Nbsp + currency;
    }
    if (dimension != Dimension::MoneyRate) {
        return text;
    }
    if (knownTime(time) == nullptr || knownTime(time) == knownTime("hour")) {
        return Text::tr("%1 per %2", "money, a time unit").arg(text, singular(time));
    }
    return Text::tr("%1 a %2", "money, a time unit").arg(text, singular(time));
}

QString Units::figure(double value, Dimension dimension) {
    if (showsCents(value, dimension)) {
        return (value < 0 ? "−" : "") + QLocale().toString(std::abs(value), 'f', 2);
    }
    return numberText(value, digitsFor(value, dimension));
}

double Units::rounded(double value, Dimension dimension) {
    if (showsCents(value, dimension)) {
        return std::round(100 * value) / 100;
    }
    return roundedForDisplay(value, digitsFor(value, dimension));
}

QString Units::change(double value, Dimension dimension) {
    // A difference of two short numbers is not short in binary.
    const double tidy = std::abs(value) < 1 ? roundToDigits(value, 2) : value;
    return (value > 0 ? "+" : "") + figure(tidy, dimension);
}

double roundedInput(double value, Dimension dimension) {
    if (!std::isfinite(value)) {
        return value;
    }
    const double rounded = Units::rounded(value, dimension == Dimension::Time ? Dimension::Pure : dimension);
    // A service level of 0.99999 is allowed, and one of 1 is not.
    if (isShare(dimension) && rounded == 1) {
        return value;
    }
    return rounded;
}

} // namespace pricelot
