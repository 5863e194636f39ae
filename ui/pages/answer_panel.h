#pragma once

#include "ui/document/exploration.h"

#include <QWidget>

namespace pricelot {

class Label;

/// The answer in a sentence, the figures that it leaves out, any remarks, and the changes since the pinned scenario.
class AnswerPanel : public QWidget {
    Q_OBJECT

public:
    AnswerPanel(Document& document, Exploration& exploration, QAction* pin);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void showChanges(const std::optional<Outcome>& best);
    /// The room only grows, so that the plots hold still during a drag.
    void makeRoomForRemarks();

    Document& document_;
    Exploration& exploration_;
    Label* headline_;
    Label* figures_;
    Label* changes_;
    Label* remarks_;
    int remarkLines_ = 0;
    bool showsThisItem_ = false;
};

} // namespace pricelot
