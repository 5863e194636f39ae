#pragma once

#include "ui/common/latest_job.h"
#include "ui/pages/page.h"

namespace pricelot {

class Label;
class TextTable;

/// Why the answer is the best: the proved bound, and the paper's own candidates with their checks.
class MethodPage : public Page {
    Q_OBJECT

public:
    MethodPage(Document& document, Exploration& exploration);

protected:
    void refresh() override;

private:
    Label* proof_;
    Label* backorders_;
    Label* classical_;
    Label* procedure_;
    TextTable* candidates_;
    Label* key_ = nullptr;
    LatestJob job_;
};

} // namespace pricelot
