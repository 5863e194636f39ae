#include "core/sheet/translation.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace pricelot {
namespace {

constexpr const char* coreContext = "core";

} // namespace

std::string translated(std::string_view english) {
    return QCoreApplication::translate(coreContext, std::string(english).c_str()).toStdString();
}

std::string englishPlural(std::string_view pattern, std::int64_t count) {
    static const QRegularExpression forms(R"(\((?:([^()|]*)\|([^()|]*)|(s))\))");
    return QString::fromUtf8(pattern).replace(forms, count == 1 ? R"(\1)" : R"(\2\3)").toStdString();
}

} // namespace pricelot
