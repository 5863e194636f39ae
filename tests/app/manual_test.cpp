#include "core/items/layout.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace pricelot::test {
namespace {

/// A row of a table in the manual, by the table's headings.
using ManualRow = QMap<QString, QString>;

/// `break_cost_1` to `_9` stands for nine columns.
QStringList columnsNamedIn(const QString& cell) {
    static const QRegularExpression name(R"(`(\w+?)(?:_1` to `_(\d))?`)");
    QStringList columns;
    for (const QRegularExpressionMatch& match : name.globalMatch(cell)) {
        if (!match.hasCaptured(2)) {
            columns << match.captured(1);
        }
        for (int number = 1; number <= match.captured(2).toInt(); ++number) {
            columns << match.captured(1) + '_' + QString::number(number);
        }
    }
    return columns;
}

/// The rows under "Inputs" in docs/sheets.md, by the columns that they describe.
QMultiMap<QString, ManualRow> inputsInManual() {
    const QString page = contentsOf(dataPath("../../docs/sheets.md"));
    QMultiMap<QString, ManualRow> rows;
    QStringList headings;
    for (const QString& line : page.section("\n## Inputs\n", 1).section("\n## ", 0, 0).split('\n')) {
        const QStringList cells = line.split('|').mid(1);
        if (line.startsWith("| Column ")) {
            headings = cells;
        } else if (line.startsWith("| `")) {
            ManualRow row;
            for (qsizetype i = 0; i < headings.size(); ++i) {
                row[headings[i].trimmed()] = cells.value(i).trimmed();
            }
            for (const QString& column : columnsNamedIn(cells.front())) {
                rows.insert(column, row);
            }
        }
    }
    return rows;
}

/// How the manual's "Allowed" must begin.
QString allowedText(const Domain& domain) {
    if (domain.finite.high < 1e15 && domain.finite.low > 1e-12) {
        return QString("%1 to %2").arg(domain.finite.low).arg(domain.finite.high);
    }
    return domain.allowsZero ? "≥ 0" : "> 0";
}

} // namespace

/// The manual's tables say what the parameter table says.
class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void everyInputIsListedOnceAndNothingElse() {
        QMultiMap<QString, ManualRow> rows = inputsInManual();
        for (const Field field : namedFields()) {
            const QString column = QString::fromUtf8(columnOf(field));
            QVERIFY2(rows.remove(column) == 1, qPrintable(column + " needs one row under Inputs in docs/sheets.md"));
        }
        QCOMPARE(rows.keys(), QStringList());
    }

    void symbolsLimitsAndDefaultsAreThoseOfTheProgram() {
        const QMultiMap<QString, ManualRow> rows = inputsInManual();
        QVERIFY(rows.value("order_cost").contains("Allowed"));
        for (const ParameterInfo& info : parameters()) {
            const ManualRow row = rows.value(QString::fromUtf8(info.column));
            if (!row.contains("Allowed")) {
                continue;
            }
            QCOMPARE(row["Symbol"], QString::fromUtf8(info.symbol));
            QCOMPARE(row["Allowed"].left(allowedText(info.domain).size()), allowedText(info.domain));
            QCOMPARE(row["Allowed"].contains("`inf`"), info.domain.allowsInfinity);
            bool isNumber = false;
            if (const double usual = row["If absent or empty"].remove('`').toDouble(&isNumber); isNumber) {
                QCOMPARE(valueOf(Item{}, info.id), usual);
            }
        }
    }

    void everyWordOfAnOptionIsListed() {
        for (const OptionInfo& option : options()) {
            const QString row = inputsInManual().value(QString::fromUtf8(option.column)).values().join(' ');
            for (const OptionValue& value : option.values) {
                CHECK_CONTAINS(row, '`' + QString::fromUtf8(value.word) + '`');
            }
        }
    }
};

const bool manualTestIsRegistered = registerSuite<ManualTest>();

} // namespace pricelot::test

#include "manual_test.moc"
