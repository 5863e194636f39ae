#include "core/solver/solve.h"
#include "tests/support/items.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/pages/sentences.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QRegularExpression>

namespace pricelot::test {

class TriflesTest : public QObject {
    Q_OBJECT

private slots:
    void aTrifleIsWordedAndNotPrinted() {
        const Units dollars{"$", "year"};
        QCOMPARE(inWords({"%1", {Amount{2.84e-14, Dimension::MoneyRate}}}), "under 0.01 a period");
        QCOMPARE(dollars.amount(0.00004448, Dimension::MoneyRate), "under $0.01 a year");
        QCOMPARE(dollars.amount(0.008, Dimension::MoneyRate), "under $0.01 a year");
        QCOMPARE(dollars.amount(0.00004448, Dimension::Price), "$0.00004448");
        QCOMPARE(dollars.amount(0, Dimension::Time), "no time");
        QCOMPARE(dollars.amount(1e-9, Dimension::Time), "a few minutes or less");
        QCOMPARE(Units().amount(1e-9, Dimension::Time), "under 0.001 periods");
        QCOMPARE(percentText(3e-12), "<0.001%");
    }

    void noSentenceOnARandomItemPrintsOne() {
        static const QRegularExpression trifle(R"(\de-\d|\b0\.0000|\b0 (year|period|hour))");
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            Entry entry;
            entry.item = randomMixture(seeded(seed));
            entry.advice = advise(entry.item);
            for (const Units& units : {Units(), Units{"$", "year", true}}) {
                const QString text = QStringList{headlineOf(entry, units), figuresOf(entry, units),
                                                 remarksOn(entry, units), QString::fromStdString(entry.advice.message)}
                                         .join(' ');
                QVERIFY2(!text.contains(trifle), qPrintable(text));
            }
        }
    }
};

const bool triflesTestIsRegistered = registerSuite<TriflesTest>();

} // namespace pricelot::test

#include "trifles_test.moc"
