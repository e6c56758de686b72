"""The form on which a station enters what the plan does not say of it, and gets orders and downloads of its own.

Orders differ in only a few ways between such stations: by kind, by assignment, and by which `only_in` limits they meet.
For each such case the ordinary code writes the page and the files once, from orders that have a slot in place of the
call sign, the sender ID and the locations. A table says what goes in a slot for each location. In the browser,
assets/slots.js picks the case and fills its slots. It works out no duties, and knows no device.
"""
