#include "ui/text/number_format.h"

#include "core/model/wording.h"
#include "core/platform/platform.h"

#include <QLocale>

#include <cmath>

namespace pricelot {

double roundedForDisplay(double value, int digits) {
    if (std::abs(value) >= std::pow(10, digits - 1)) {
        return std::round(value);
    }
    return roundToDigits(value, digits);
}

DecimalMark localMark() {
    if (QLocale().decimalPoint() == ",") {
        return DecimalMark::Comma;
    }
    return DecimalMark::Point;
}

CsvStyle localCsvStyle() {
    CsvStyle style = CsvStyle::with(localMark());
    const char separator = platform::listSeparator().value_or(style.delimiter);
    if (separator == ';' || separator == '\t' || separator == '|') {
        style.delimiter = separator;
    }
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

QString percentText(double share) {
    if (constexpr double smallest = 1e-5; share != 0 && std::abs(share) < smallest) {
        return '<' + percentText(smallest);
    }
    return numberText(100 * share, std::abs(share) < 0.1 ? 2 : 3) + '%';
}

QString editText(double value) {
    return QString::fromStdString(numberText(std::abs(value) < 1e9 ? roundToDigits(value, 9) : value, localMark()));
}

QString dateText(Day day) { return QLocale().toString(qDate(day), "ddd d MMM yyyy"); }

} // namespace pricelot
