#include "core/table/sheet_output.h"

#include "core/table/detail/workbook/xlsx_writer.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

namespace pricelot {
namespace {

template <typename Step> void namingWorkbook(const QString& path, Step step) {
    try {
        step();
    } catch (const WriteError& error) {
        throw WriteError(detail::say("cannot write %1: %2", path.toStdString(), error.what()));
    }
}

} // namespace

bool namesWorkbook(const QString& path) { return path.endsWith(".xlsx", Qt::CaseInsensitive); }

SheetOutput::SheetOutput(const QString& path, CsvStyle style) : path_(path), style_(style), file_(path) {
    if (namesWorkbook(path)) {
        style_ = {.isForWorkbook = true};
        namingWorkbook(path_, [&] { workbook_ = std::make_unique<detail::XlsxWriter>(); });
    }
}

SheetOutput::~SheetOutput() = default;

void SheetOutput::startTab(const std::string& name) {
    if (workbook_) {
        namingWorkbook(path_, [&] { workbook_->startTab(name); });
    }
}

void SheetOutput::write(std::string_view rows) {
    if (workbook_) {
        namingWorkbook(path_, [&] { workbook_->write(rows); });
    } else {
        file_.write(rows);
    }
}

void SheetOutput::commit() {
    if (workbook_) {
        namingWorkbook(path_, [&] { workbook_->finish(); });
        workbook_->copyTo([&](std::string_view bytes) { file_.write(bytes); });
    }
    file_.commit();
}

void writeTable(const QString& path, const Table& table, CsvStyle style) {
    SheetOutput output(path, style);
    output.write(toCsv(table, output.writer().style()));
    output.commit();
}

} // namespace pricelot
