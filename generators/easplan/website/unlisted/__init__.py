"""The form on which a station enters what the plan does not say of it, and gets orders and downloads of its own.

Orders differ in only a few ways between such stations: by kind, by assignment, and by which `only_in` limits they meet.
For each such case the ordinary code writes the page and the files once, from orders that have a slot in place of the
call sign, the sender ID and the locations. A table says what goes in a slot for each location. In the browser,
assets/slots.js picks the case and fills its slots. It works out no duties, and knows no device. Any rarer
station is handed to the engine, which runs the same code on its own details.
"""

from easplan.outputs import addresses
from easplan.outputs.orders.orders import Orders
from easplan.plan.model import Plan
from easplan.website.context import Site
from easplan.website.downloads import orders_files
from easplan.website.orders_page import OrdersPage


def page_and_files(site: Site, plan: Plan, orders: Orders) -> list[str]:
    """Return what the form shows of a station's orders, and then the text of each file that it offers."""
    address = addresses.form_page(plan)
    page = site.render("unlisted/orders", address, page=OrdersPage(site, plan, orders, address))
    return [page, *orders_files(plan, orders, site.today)]
