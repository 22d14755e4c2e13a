package org.graunt.workbench.project;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.data.ImportWizard;

/** The open projects, each with its data, studies and results. */
public final class ExplorerView extends ViewPart {
  public static final String ID = "org.graunt.workbench.explorer";

  private final Set<Node> seen = new HashSet<>();
  private TreeViewer tree;

  @Override
  public void createPartControl(Composite parent) {
    tree = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    Widgets.named(tree.getControl(), "Projects");
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new Labels());
    tree.setInput(ID);
    // Later, or GTK gives the focus back to the tree when it has handled the click.
    tree.addOpenListener(event -> Tasks.onUiThread(() -> selected().ifPresent(this::open)));
    tree.getControl()
        .addListener(
            SWT.KeyDown,
            event -> selected().ifPresent(node -> NodeActions.onKey(node, event.keyCode)));
    tree.addDropSupport(
        DND.DROP_COPY | DND.DROP_DEFAULT,
        new Transfer[] {FileTransfer.getInstance()},
        ImportWizard.dropListener(
            event ->
                Optional.ofNullable(event.item).map(item -> ((Node) item.getData()).project())));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> NodeActions.fill(shown, selected()));
    tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
    getSite().setSelectionProvider(tree);
    Changes.listen(tree.getControl(), this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    tree.getControl().setFocus();
  }

  Optional<Node> selected() {
    return Optional.ofNullable(tree).flatMap(viewer -> Widgets.selected(viewer, Node.class));
  }

  private void open(Node node) {
    if (!NodeActions.open(node)) {
      tree.setExpandedState(node, !tree.getExpandedState(node));
    }
  }

  private void refresh() {
    tree.refresh();
    Projects.all().forEach(project -> unfoldOnce(Node.of(project)));
  }

  /** Whatever is new is unfolded, and after that left as the user has it. */
  private void unfoldOnce(Node node) {
    List<Node> children = node.type() == Node.Type.DATA_FOLDER ? List.of() : node.children();
    if (!children.isEmpty() && seen.add(node)) {
      tree.setExpandedState(node, true);
    }
    children.forEach(this::unfoldOnce);
  }

  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return Projects.all().stream().map(Node::of).toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
      return ((Node) node).children().toArray();
    }

    @Override
    public Object getParent(Object node) {
      return null;
    }

    @Override
    public boolean hasChildren(Object node) {
      return !((Node) node).children().isEmpty();
    }
  }

  private static final class Labels extends LabelProvider {
    @Override
    public String getText(Object element) {
      Node node = (Node) element;
      return node.label() + (node.remark().isEmpty() ? "" : "  (" + node.remark() + ")");
    }

    @Override
    public Image getImage(Object node) {
      return ((Node) node).icon().image();
    }
  }
}
