// A program as the first releases let one be written: every header at its old path, and the old names.
#include "core/analysis/carbon_curve.h"
#include "core/analysis/classical.h"
#include "core/analysis/cost_curves.h"
#include "core/analysis/curve_fit.h"
#include "core/analysis/curves.h"
#include "core/analysis/estimates.h"
#include "core/analysis/fit.h"
#include "core/analysis/grid.h"
#include "core/analysis/inputs.h"
#include "core/analysis/landscape.h"
#include "core/analysis/ordering.h"
#include "core/analysis/parallel.h"
#include "core/analysis/plan.h"
#include "core/analysis/sensitivity.h"
#include "core/analysis/service_costs.h"
#include "core/analysis/simulation.h"
#include "core/analysis/studies.h"
#include "core/analysis/supplier_order.h"
#include "core/analysis/sweep.h"
#include "core/analysis/what_if.h"
#include "core/sheet/csv_writer.h"
#include "core/sheet/demand_update.h"
#include "core/sheet/entry.h"
#include "core/sheet/files.h"
#include "core/sheet/fitted_sheet.h"
#include "core/sheet/item_reader.h"
#include "core/sheet/item_writer.h"
#include "core/sheet/layout.h"
#include "core/sheet/notice.h"
#include "core/sheet/numbers.h"
#include "core/sheet/plan_report.h"
#include "core/sheet/record.h"
#include "core/sheet/sales_reader.h"
#include "core/sheet/shared_values.h"
#include "core/sheet/sheet_error.h"
#include "core/sheet/sheet_orders.h"
#include "core/sheet/sheet_output.h"
#include "core/sheet/sheet_plan.h"
#include "core/sheet/sheet_reading.h"
#include "core/sheet/stock_columns.h"
#include "core/sheet/table_reader.h"
#include "core/sheet/totals.h"
#include "core/sheet/translation.h"
#include "core/sheet/typed_input.h"
#include "core/sheet/value_list.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace pricelot::test {

class ReleasedTest : public QObject {
    Q_OBJECT

private slots:
    void aLineIsFittedAndWrittenByTheOldNames() {
        const SalesHistory history{"Tea", {{0, 1, 90}, {1, 2, 80}, {2, 4, 60}}};
        const DemandFit fit = fitDemand(history);
        CHECK_NEAR(fit.demand.base, 100.0, 1e-12);
        QCOMPARE(fit.latestPrice, 4.0);
        QCOMPARE(remarksOn(history, fit).size(), 1U);

        const Layout layout = fittedLayout();
        CsvWriter csv(CsvStyle::with(DecimalMark::Comma));
        writeInputs(csv, layout, fittedRecord(layout, history, fit, Period::Week));
        CHECK_CONTAINS(csv.take(), "Tea;100;10;0;1;1;4;4;;week;3;");
    }

    void aCsvWriterStillFillsAWorkbook() {
        const QTemporaryDir folder;
        SheetOutput output(folder.filePath("old.xlsx"), {});
        const CsvWriter csv = output.writer();
        output.write(toCsv({{"item", "n"}, {{"007", 7.0}}}, csv.style()));
        output.commit();
        const auto file = openToRead(folder.filePath("old.xlsx"));
        TableReader table(*file, {}, isItemHeader);
        QVERIFY(table.nextRows().at(0).cells == (Record{"007", "7"}));
    }
};

const bool releasedTestIsRegistered = registerSuite<ReleasedTest>();

} // namespace pricelot::test

#include "released_test.moc"
