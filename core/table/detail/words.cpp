#include "core/table/detail/words.h"

#include "core/model/wording.h"
#include "core/table/detail/glossary.h"
#include "core/table/detail/number_signs.h"
#include "core/table/detail/text.h"

#include <QString>

#include <array>
#include <cmath>
#include <vector>

namespace pricelot::detail {
namespace {

/// The first word of each line stands for the others.
constexpr auto synonyms = std::to_array<std::string_view>({
    "minimum min minimal lowest smallest least floor shortest",
    "maximum max maximal highest largest ceiling longest",
    "quantity qty qnty quantities volume vol count",
    "number no num nr",
    "pack case carton ctn cs box boxes pk outer crate tray package pkg packaging",
    "unit pc pcs piece each ea single bottle",
    "order ordering ord po",
    "purchase purchasing purch buy buying bought",
    "sell selling",
    "holding hold carrying carry storage",
    "average avg ave mean",
    "supplier vendor",
    "percent pct percentage",
    "cost fee",
    "current today present",
    "per every",
    "last past",
    "excluding ex exc excl before without",
});

constexpr std::string_view fillers = "per period percent unit pack a an the of in for on our my average current usual "
                                     "typical normal regular standard std estimated est expected latest last "
                                     "supplier item product sku us calendar quantity number";

struct PeriodName {
    double days;
    std::string_view nouns;
    std::string_view adverbs;
};

constexpr auto periodNames = std::to_array<PeriodName>({
    {1.0 / 24, "hour hr stunde heure hora", "hourly"},
    {1, "day d dy tag tage jour día dia", "daily"},
    {7, "week w wk woche wochen semaine semana", "weekly wkly pw"},
    {14, "fortnight", "fortnightly"},
    {daysInYear / 12, "month mo mth mnth monat monate mois mes meses", "monthly mthly pcm"},
    {daysInYear / 4, "quarter qtr", "quarterly"},
    {daysInYear, "year y yr annum jahr jahre année año", "yearly annual annually annualised annualized pa"},
});

bool isListed(std::string_view word, std::string_view list) {
    for (std::size_t at = list.find(word); at != std::string_view::npos && !word.empty();
         at = list.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) {
            return true;
        }
    }
    return false;
}

std::string_view firstOf(std::string_view list) { return list.substr(0, list.find(' ')); }

const PeriodName& longestPeriodIn(double days) {
    const auto* exact = std::ranges::find(periodNames, days, &PeriodName::days);
    if (exact != periodNames.end()) {
        return *exact;
    }
    return *std::find_if(periodNames.rbegin(), periodNames.rend() - 1, [&](const PeriodName& each) {
        const bool isUsual = !isListed(firstOf(each.nouns), "fortnight quarter");
        return isUsual && std::abs(std::remainder(days, each.days)) < 1e-9;
    });
}

std::string_view singularOf(std::string_view word) {
    const bool isPlural = word.size() > 2 && word.ends_with('s') && !word.ends_with("ss");
    return word.substr(0, word.size() - static_cast<std::size_t>(isPlural));
}

bool isListedInAnyNumber(std::string_view word, std::string_view list) {
    return isListed(word, list) || isListed(singularOf(word), list);
}

std::string standardWord(std::string_view word) {
    const auto* line = std::ranges::find_if(synonyms, [&](auto each) { return isListedInAnyNumber(word, each); });
    return std::string(line == synonyms.end() ? singularOf(word) : firstOf(*line));
}

/// Runs of letters or digits, split at a capital as in "LeadTime", and the signs that mean something.
std::vector<QString> piecesOf(std::string_view text) {
    QString plain = QString::fromUtf8(text).normalized(QString::NormalizationForm_KC);
    plain.removeIf([](QChar each) { return each == u'\'' || each == u'’' || each.category() == QChar::Other_Format; });
    plain.replace("p.a", " pa", Qt::CaseInsensitive).replace("p/", "/").replace("m.o.q", "moq", Qt::CaseInsensitive);
    std::vector<QString> pieces;
    QChar previous = u' ';
    for (const QChar each : plain) {
        const bool continuesWord = previous.isLetter() && each.isLetter() && !(previous.isLower() && each.isUpper());
        if (continuesWord || (previous.isDigit() && each.isDigit())) {
            pieces.back() += each;
        } else if (each == u'/' || each == u'%') {
            pieces.emplace_back(each == u'/' ? "per" : "percent");
        } else if (each.isLetterOrNumber() || each.category() == QChar::Symbol_Currency) {
            pieces.emplace_back(each);
        }
        previous = each;
    }
    return pieces;
}

/// Reads one word after another, each in the light of the one before.
class WordReader {
public:
    void add(const QString& piece) {
        const std::string word = piece.toCaseFolded().toStdString();
        if (const std::string_view sign = currencyNamed(piece.toStdString()); !sign.empty()) {
            wording_.unit.currency = sign;
        } else if (!addPeriod(word)) {
            addWord(word);
        }
        previous_ = standardWord(word);
    }

    [[nodiscard]] const Wording& wording() const { return wording_; }

private:
    bool addPeriod(const std::string& word) {
        const auto* period = std::ranges::find_if(periodNames, [&](const PeriodName& each) {
            return isListedInAnyNumber(word, each.nouns) || isListed(word, each.adverbs);
        });
        const bool followsCount = !previous_.empty() && isDigit(previous_.front()) && previous_.size() < 4;
        // After other words, "w" is the paper's symbol.
        if (period == periodNames.end() || (word == "w" && !followsCount && !previous_.empty() && previous_ != "per")) {
            return false;
        }
        const bool isAdverb = isListed(word, period->adverbs);
        double days = period->days;
        if (followsCount && !isAdverb && std::stoi(previous_) > 0) {
            days *= std::stoi(previous_);
            wording_.words.erase(previous_);
        }
        Unit& unit = wording_.unit;
        if (unit.days && unit.days != days) {
            // "Weekly sales, last 12 months" are weekly. With two bare lengths, the words match nothing.
            if (!unit.isPerPeriod || isAdverb || previous_ == "per") {
                wording_.words.insert(word);
            }
            return true;
        }
        unit.days = days;
        unit.isPerPeriod = unit.isPerPeriod || isAdverb || isListed(previous_, "per a an") ||
                           (followsCount && wording_.words.contains("per"));
        wording_.words.insert("period");
        return true;
    }

    void addWord(const std::string& word) {
        std::string standard = standardWord(word);
        // A price without tax is the price; one with it is not.
        if (previous_ == "excluding" && isListed(word, "vat tax gst")) {
            wording_.words.erase(previous_);
            wording_.tax = Tax::Excluded;
            return;
        }
        if (word == "cent" && previous_ == "per") {
            standard = "percent";
        }
        Unit& unit = wording_.unit;
        // A header in tonnes names what one in kg does. One with both names nothing.
        const bool isTonne = standard == "tonne" || (word == "t" && previous_ == "per");
        if (isTonne && !wording_.words.contains("kg")) {
            unit.isTonnes = true;
            standard = "kg";
        } else if (standard == "kg" && unit.isTonnes) {
            standard = "tonne";
        }
        unit.isPercent = unit.isPercent || standard == "percent";
        unit.isSingles = unit.isSingles || standard == "unit";
        unit.isPacks = unit.isPacks || standard == "pack";
        unit.countsPacks = unit.countsPacks || (standard == "pack" && singularOf(word) != word);
        wording_.words.insert(standard);
    }

    Wording wording_;
    std::string previous_;
};

} // namespace

Unit Unit::within(const Unit& wider) const {
    Unit unit = *this;
    if (!days) {
        unit.days = wider.days;
        unit.isPerPeriod = wider.isPerPeriod;
    }
    if (!isSingles && !isPacks) {
        unit.isPacks = wider.isPacks;
        unit.countsPacks = wider.countsPacks;
    }
    unit.isTonnes = isTonnes || wider.isTonnes;
    unit.isPercent = isPercent || (wider.isPercent && currency.empty());
    return unit;
}

std::string Unit::text() const {
    std::string words = isPercent ? "%" : "";
    if (isTonnes) {
        words += " tonnes";
    }
    if (isPacks) {
        words += countsPacks ? " packs" : " per pack";
    }
    if (days) {
        const PeriodName& period = longestPeriodIn(*days);
        const std::string name(firstOf(period.nouns));
        if (period.days != days) {
            words += " per " + exactText(std::round(*days / period.days)) + ' ' + name + 's';
        } else {
            words += isPerPeriod ? " per " + name : ' ' + name + 's';
        }
    }
    return std::string(trimmed(words));
}

std::string Unit::after(std::string_view number) const {
    std::string whole(number);
    if (!currency.empty() && currencyIn(number).empty()) {
        whole += ' ' + currency;
    }
    return whole + (isPercent || !scales() ? "" : " ") + text();
}

bool Wording::isOnlyAUnit() const {
    return std::ranges::all_of(words, [&](const std::string& word) {
        return isListed(word, "per period percent fraction unit pack a an of in calendar") ||
               (unit.isPercent && isListed(word, "cost value")) || (unit.isTonnes && word == "kg") ||
               (word == "item" && words.contains("per"));
    });
}

Wording wordingOf(std::string_view text) {
    constexpr std::size_t longestHeader = 200;
    if (text.size() > longestHeader) {
        return {{std::string(text)}, {}};
    }
    WordReader reader;
    for (const QString& piece : piecesOf(text)) {
        reader.add(piece);
    }
    return reader.wording();
}

Wording fullWordingOf(std::string_view header) {
    Wording wording = wordingOf(inEnglish(header));
    const auto take = [&](std::string_view list) {
        return std::erase_if(wording.words, [&](const std::string& word) { return isListed(word, list); }) > 0;
    };
    const auto has = [&](std::string_view list) {
        return std::ranges::any_of(wording.words, [&](const std::string& word) { return isListed(word, list); });
    };
    if (!has("price cost retail rrp")) {
        return wording;
    }
    if ((has("vat tax gst") && take("including incl inc inclusive included with") && take("vat tax gst")) ||
        take("gross")) {
        wording.tax = Tax::Included;
    } else if (has("net")) {
        wording.tax = Tax::Excluded;
        // On a supplier's list, a "net price" is the cost, so there the word says more.
        if (wording.words.size() > 2 || !has("price")) {
            take("net");
        }
    }
    return wording;
}

bool isFiller(std::string_view word) { return isListed(word, fillers); }

std::optional<Unit> onlyUnitIn(std::string_view text) {
    if (text.empty() || text.find_first_of("+~<>?*=|") != std::string_view::npos) {
        return std::nullopt;
    }
    Wording wording = wordingOf(text);
    if (!wording.isOnlyAUnit()) {
        wording = wordingOf(inEnglish(text));
    }
    const Unit& unit = wording.unit;
    const bool saysSomething = unit.scales() || unit.isSingles || !unit.currency.empty() ||
                               wording.words.contains("fraction") || wording.words.contains("item");
    if (saysSomething && wording.isOnlyAUnit()) {
        return unit;
    }
    return std::nullopt;
}

bool bearsOnValue(std::string_view words) { return onlyUnitIn(words).value_or(Unit()).scales(); }

std::string_view periodWithin(double days) { return firstOf(longestPeriodIn(days).nouns); }

} // namespace pricelot::detail
