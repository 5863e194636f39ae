#include "core/items/value_list.h"
#include "core/table/numbers.h"
#include "tests/support/sheets.h"
#include "tests/support/suite.h"

namespace pricelot::test {

class NumbersTest : public QObject {
    Q_OBJECT

private slots:
    void reads_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("withPoint");
        QTest::addColumn<double>("withComma");
        const double no = std::nan("");
        const auto add = [](const char* text, double point, double comma) {
            QTest::newRow(text) << QString(text) << point << comma;
        };
        add("4,20", no, 4.2);
        add("19.99", 19.99, no);
        add("1,250", 1250, 1.25);
        add("0,250", no, 0.25);
        add("1234,567", no, 1234.567);
        add("12.500,5", no, 12500.5);
        add("1,234,567.8", 1234567.8, no);
        add("12,34,567", 1234567, no);
        add("12'500.5", 12500.5, no);
        add("12\u202F500,5", no, 12500.5);
        add(" $1,600.00 ", 1600, no);
        add("19,99\u00A0€", no, 19.99);
        add("CHF 5", 5, 5);
        add("-$5", -5, -5);
        add("$-5", -5, -5);
        add("(5)", -5, -5);
        add("−5", -5, -5);
        add("1e3", 1000, 1000);
        add("1,5E-03", no, 0.0015);
        add(".5", 0.5, no);
        add("Inf", infinity, infinity);
        for (const char* refused : {"nan", "#N/A", "5%", "1 2", "1,2,3", "1.2.3", "0x10", "1e", "1e999", "--5", "$",
                                    ".", "5k", "1,5 kg", "2 | 750", "e5", "1_000"}) {
            add(refused, no, no);
        }
    }
    void reads() {
        QFETCH(const QString, text);
        QTEST(parseNumber(text.toStdString(), DecimalMark::Point).value_or(std::nan("")), "withPoint");
        QTEST(parseNumber(text.toStdString(), DecimalMark::Comma).value_or(std::nan("")), "withComma");
        QVERIFY(!std::isnan(parseTypedNumber(text.toStdString(), DecimalMark::Point).value_or(0)));
    }

    void valueListsAndRanges() {
        QCOMPARE(parseValues("1000,1500", DecimalMark::Point, 9), (std::vector<double>{1000, 1500}));
        QCOMPARE(parseValues("1,5; 2", DecimalMark::Comma, 9), (std::vector{1.5, 2.0}));
        QCOMPARE(parseValues("0.1:0.5:5", DecimalMark::Point, 9), (std::vector{0.1, 0.2, 0.3, 0.4, 0.5}));
        for (const char* malformed :
             {"", "1,,2", "1:2", "1:2:0", "1:2:1", "1:2:2.5", "1:2:10", "a", "1,000", "1:inf:3", "1 500"}) {
            QVERIFY2(!refusalOf([&] { parseValues(malformed, DecimalMark::Point, 9); }).empty(), malformed);
        }
    }
};

const bool numbersTestIsRegistered = registerSuite<NumbersTest>();

} // namespace pricelot::test

#include "numbers_test.moc"
