"""What an audit of a station's log reports. These rules judge a log, so the check and its waivers know none of them."""
