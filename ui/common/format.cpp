#include "ui/common/format.h"

#include "core/model/wording.h"

#include <QLocale>

namespace pricelot {
namespace {

bool isMoney(Dimension dimension) {
    return dimension == Dimension::Money || dimension == Dimension::Price || dimension == Dimension::MoneyRate;
}

/// A price step, a pack or a typed value, which is shown with all its digits.
bool isShort(double value) { return roundToDigits(value, 7) == value; }

/// All of the whole part is kept.
double roundedForDisplay(double value, int digits) {
    if (std::abs(value) >= std::pow(10, digits - 1)) {
        return std::round(value);
    }
    return roundToDigits(value, digits);
}

bool showsCents(double value, Dimension dimension) {
    const double size = std::abs(value);
    const bool needsRounding = size >= 1 && (!isShort(size) || dimension == Dimension::MoneyRate);
    return isMoney(dimension) && size < 1e6 && (needsRounding || size == std::round(100 * size) / 100);
}

int digitsFor(double value, Dimension dimension) {
    if (isShort(value)) {
        return 7;
    }
    if (dimension == Dimension::Time || dimension == Dimension::MoneyRate) {
        return 3;
    }
    return 4;
}

QString withSymbol(std::string_view label, std::string_view symbol) {
    return (qText(label) + ' ' + qText(symbol)).trimmed();
}

bool isRegular(const QString& time) {
    static const QStringList words{"period", "minute", "hour",    "shift",  "day",
                                   "week",   "month",  "quarter", "season", "year"};
    return words.contains(time, Qt::CaseInsensitive);
}

QString singular(const QString& time) {
    if (time.isEmpty()) {
        return QStringLiteral("period");
    }
    if (time.endsWith('s') && isRegular(time.chopped(1))) {
        return time.chopped(1);
    }
    return time;
}

QString plural(const QString& time) { return singular(time) + (isRegular(singular(time)) ? "s" : ""); }

class WindowVocabulary : public Vocabulary {
public:
    explicit WindowVocabulary(const Units& units) : units_(units) {}

    [[nodiscard]] std::string name(Parameter parameter) const override { return wordsFor(parameter).toStdString(); }
    [[nodiscard]] std::string number(double value) const override { return numberText(value, localMark()); }
    [[nodiscard]] std::string amount(Amount figure) const override {
        if (figure.dimension == Dimension::Goods) {
            return Units::figure(figure.value, figure.dimension).toStdString();
        }
        return units_.amount(figure.value, figure.dimension).toStdString();
    }

private:
    const Units& units_;
};

} // namespace

DecimalMark localMark() {
    if (QLocale().decimalPoint() == ",") {
        return DecimalMark::Comma;
    }
    return DecimalMark::Point;
}

CsvStyle localCsvStyle() {
    CsvStyle style = CsvStyle::with(localMark());
    style.hasByteOrderMark = true;
    return style;
}

QString numberText(double value, int digits) {
    if (std::isnan(value)) {
        return "–";
    }
    if (std::isinf(value)) {
        return value > 0 ? "∞" : "−∞";
    }
    const double size = std::abs(value);
    const QString sign = value < 0 ? "−" : "";
    if (size >= 1e12 || (size > 0 && size < 1e-5)) {
        return sign + QLocale().toString(size, 'g', digits).replace('+', "").toLower();
    }
    return sign + QLocale().toString(roundedForDisplay(size, digits), 'f', QLocale::FloatingPointShortest);
}

QString percentText(double share) { return numberText(100 * share, std::abs(share) < 0.1 ? 2 : 3) + '%'; }

QString editText(double value) {
    return QString::fromStdString(numberText(std::abs(value) < 1e9 ? roundToDigits(value, 9) : value, localMark()));
}

QString labelOf(Parameter parameter) { return withSymbol(describe(parameter).label, describe(parameter).symbol); }

QString labelOf(Result result) {
    return withSymbol(describe(result).label, result == Result::Profit ? "" : describe(result).symbol);
}

QString labelOf(ParameterGroup group) {
    switch (group) {
    case ParameterGroup::Demand:
        return "Demand";
    case ParameterGroup::Costs:
        return "Costs";
    case ParameterGroup::Rules:
        return "Rules";
    case ParameterGroup::Today:
        break;
    }
    return "Today";
}

QString labelOf(Field field) {
    const QString words = qText(columnOf(field)).replace('_', ' ');
    if (field.role == Role::Input) {
        return labelOf(field.parameter);
    }
    return words.left(1).toUpper() + words.mid(1);
}

QString wordsFor(Parameter parameter) { return qText(describe(parameter).label).toLower(); }

QString plainTip(const QString& text) {
    if (text.isEmpty()) {
        return text;
    }
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString sentenceOf(const std::string& message) {
    QString text = qText(message);
    if (text.isEmpty()) {
        return text;
    }
    return text.left(1).toUpper() + text.mid(1) + '.';
}

QString sentenceOf(const Phrase& phrase, const Units& units) {
    return sentenceOf(inWords(phrase, WindowVocabulary(units)));
}

QString sentencesOf(const std::vector<Phrase>& phrases, const Units& units) {
    QStringList sentences;
    for (const Phrase& phrase : phrases) {
        sentences << sentenceOf(phrase, units);
    }
    return sentences.join(' ');
}

QString Units::of(Dimension dimension) const {
    switch (dimension) {
    case Dimension::Money:
    case Dimension::Price:
        return currency;
    case Dimension::Goods:
    case Dimension::GoodsDeviation:
        return "units";
    case Dimension::Time:
        return plural(time);
    case Dimension::GoodsRate:
        return "units/" + singular(time);
    case Dimension::GoodsRatePerPrice:
        return "units/" + singular(time) + (currency.isEmpty() ? "" : "/" + currency);
    case Dimension::MoneyRate:
        return currency.isEmpty() ? "per " + singular(time) : currency + "/" + singular(time);
    case Dimension::PriceRate:
        return (currency.isEmpty() ? "per unit/" : currency + "/unit/") + singular(time);
    case Dimension::ShareRate:
        return "per " + singular(time);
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

QString Units::amount(double value, Dimension dimension) const {
    if (isShare(dimension)) {
        return numberText(100 * value, 4) + (dimension == Dimension::Share ? "%" : "%/" + singular(time));
    }
    QString text = figure(value, dimension);
    if (!isMoney(dimension)) {
        return (text + ' ' + (dimension == Dimension::Time && value == 1 ? singular(time) : of(dimension))).trimmed();
    }
    if (currency.size() == 1 && localMark() == DecimalMark::Point) {
        text.insert(value < 0 ? 1 : 0, currency);
    } else if (!currency.isEmpty()) {
        text += QChar::Nbsp + currency;
    }
    if (dimension != Dimension::MoneyRate) {
        return text;
    }
    return text + (plural(time) == singular(time) || singular(time) == "hour" ? " per " : " a ") + singular(time);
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

} // namespace pricelot
