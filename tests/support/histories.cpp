#include "tests/support/histories.h"

#include "core/table/date_text.h"

#include <cmath>
#include <numbers>

namespace pricelot::test {

int poissonDraw(const Uniform& uniform, double mean) {
    if (mean > 200) {
        return poissonDraw(uniform, mean / 2) + poissonDraw(uniform, mean / 2);
    }
    int count = 0;
    for (double left = mean + std::log1p(-uniform()); left > 0; left += std::log1p(-uniform())) {
        ++count;
    }
    return count;
}

MadeUpSales::MadeUpSales(const Uniform& uniform, std::size_t items, std::size_t weeks, Day firstDay)
    : first(firstDay), units(items) {
    for (std::vector<int>& item : units) {
        const double level = logUniform(uniform, 0.5, 60);
        for (std::size_t i = 0; i < weeks; ++i) {
            const double season = 1 + 0.5 * std::sin(2 * std::numbers::pi * momentOf(week(i)) / meanYearDays);
            item.push_back(poissonDraw(uniform, level * season * (0.7 + 0.6 * uniform())));
        }
    }
}

QByteArrayList MadeUpSales::rows(std::size_t weeks) const {
    QByteArrayList lines;
    for (std::size_t i = 0; i < weeks; ++i) {
        const QByteArray date = QByteArray::fromStdString(isoText(week(i)));
        for (int item = 0; const std::vector<int>& sold : units) {
            lines << date + ",i" + QByteArray::number(item++) + ',' + QByteArray::number(sold.at(i)) + '\n';
        }
    }
    return lines;
}

QByteArray MadeUpSales::asWide(std::size_t weeks) const {
    QByteArray table = "item";
    for (std::size_t i = 0; i < weeks; ++i) {
        table += ',' + QByteArray::fromStdString(isoText(week(i)));
    }
    for (int item = 0; const std::vector<int>& sold : units) {
        table += "\ni" + QByteArray::number(item++);
        for (std::size_t i = 0; i < weeks; ++i) {
            table += ',' + QByteArray::number(sold.at(i));
        }
    }
    return table + '\n';
}

} // namespace pricelot::test
