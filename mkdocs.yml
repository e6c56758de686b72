site_name: EAS plans
